/** Writes a picture as TikZ: a file that compiles by itself, and that a document can `\input`. */
import { type Box, type Line, type Picture, type Shape, type Text, textsOf } from './shapes';
import { texText } from './tex-text';

/** A picture that fits the text of LaTeX's `article`, and the most height that it may take. */
export const ON_PAPER = { width: 560, height: 900 };

const POINTS_PER_PIXEL = 0.6;
const MARGIN = 8;

const short = (value: number) => Math.round(value * 100) / 100;
const points = (pixels: number) => `${short(pixels * POINTS_PER_PIXEL)}pt`;
const at = (x: number, y: number) => `(${short(x)},${short(y)})`;

/** A colour's name holds its value, so that the pictures of one document cannot clash. */
const nameOf = (colour: string) => `sw${colour.slice(1).toUpperCase()}`;

function style({ fill, stroke, weight = 1, dashed }: Box | Line): string[] {
  return [
    ...(fill ? [`fill=${nameOf(fill)}`] : []),
    ...(stroke ? [`draw=${nameOf(stroke)}`, `line width=${points(weight)}`] : []),
    ...(dashed ? [`dash pattern=on ${points(4)} off ${points(3)}`] : []),
  ];
}

function text({ text, x, y, fill, size, bold, align, turned }: Omit<Text, 'kind'>): string {
  const anchor = { left: 'base west', center: 'base', right: 'base east' }[align ?? 'left'];
  // Whole points, which Computer Modern has.
  const height = Math.round(size * POINTS_PER_PIXEL);
  const font = `\\sffamily${bold ? '\\bfseries' : ''}\\fontsize{${height}}{${height}}\\selectfont`;
  const place = turned ? at(x + size * 0.35, y) : at(x, y + size * 0.35);
  return `\\node[anchor=${anchor}, text=${nameOf(fill)}, font=${font}${turned ? ', rotate=90' : ''}] at ${place} {${texText(text)}};`;
}

function commands(shape: Shape): string[] {
  if (shape.kind === 'text') return [text(shape)];
  if (shape.kind === 'line') {
    const corners = shape.points.flatMap((x, index, all) =>
      index % 2 ? [] : at(x, all[index + 1] as number),
    );
    return [
      `\\path[${style(shape).join(', ')}] ${corners.join(corners.length > 8 ? '\n  -- ' : ' -- ')};`,
    ];
  }
  const { x, y, w, h } = shape;
  const radius = Math.min(shape.radius ?? 0, w / 2, h / 2);
  const options = [...style(shape), ...(radius > 0 ? [`rounded corners=${points(radius)}`] : [])];
  return [
    `\\path[${options.join(', ')}] ${at(x, y)} rectangle ${at(x + w, y + h)};`,
    ...textsOf(shape).map(text),
  ];
}

function coloursOf({ layers }: Picture): string[] {
  const used = layers
    .flatMap(({ shapes }) => shapes)
    .flatMap((shape) => [
      shape.fill,
      ...(shape.kind === 'text' ? [] : [shape.stroke]),
      ...(shape.kind === 'box' ? textsOf(shape).map(({ fill }) => fill) : []),
    ]);
  return [...new Set(used.flatMap((colour) => colour ?? []))];
}

export function toTikz(picture: Picture, title: string): string {
  const { width, height, layers } = picture;
  const paper = `papersize={${points(width + 2 * MARGIN)},${points(height + 2 * MARGIN + 1)}}, margin=${points(MARGIN)}`;
  return [
    `% ${texText(title)}`,
    '% Compile this file by itself, or \\input it after \\usepackage{tikz}.',
    '\\ifdefined\\tikzpicture \\let\\slotwiseend\\relax \\else',
    `  \\documentclass{article} \\usepackage[${paper}]{geometry} \\usepackage{tikz}`,
    '  \\pagestyle{empty} \\setlength\\parindent{0pt} \\def\\slotwiseend{\\end{document}} \\begin{document}',
    '\\fi',
    '% XeLaTeX and LuaLaTeX print a letter of any script; pdfLaTeX prints its stand-in.',
    '\\providecommand\\slotwiseletter[2]{\\ifdefined\\Umathchar#1\\else#2\\fi}%',
    `\\begin{tikzpicture}[x=${points(1)}, y=-${points(1)}, inner sep=0pt, line join=round]`,
    ...coloursOf(picture).map(
      (colour) => `\\definecolor{${nameOf(colour)}}{HTML}{${nameOf(colour).slice(2)}}`,
    ),
    `\\useasboundingbox (0,0) rectangle ${at(width, height)};`,
    ...layers
      .filter(({ shapes }) => shapes.length > 0)
      .flatMap(({ clip: { x, y, w, h }, shapes }) => [
        `\\begin{scope} \\clip ${at(x, y)} rectangle ${at(x + w, y + h)};`,
        ...shapes.flatMap(commands),
        '\\end{scope}',
      ]),
    '\\end{tikzpicture}%',
    '\\slotwiseend\n',
  ].join('\n');
}
