/** Writes a picture as an SVG file. */
import { escapeMarkup } from '../support/markup';
import { FONT } from './palette';
import {
  type Box,
  type Line,
  type Picture,
  type Rect,
  type Shape,
  type Text,
  textsOf,
} from './shapes';

/** Names stay text: markup is escaped, and what XML cannot hold is replaced. */
const escaped = (text: string) =>
  escapeMarkup(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD'));

/** A picture's names start at its very edge. */
const MARGIN = 12;

const short = (value: number) => Math.round(value * 100) / 100;

const place = ({ x, y, w, h }: Rect) =>
  `x="${short(x)}" y="${short(y)}" width="${short(w)}" height="${short(h)}"`;

function style({ fill, stroke, weight, dashed }: Box | Line): string {
  const outline = stroke ? ` stroke="${stroke}" stroke-width="${weight ?? 1}"` : '';
  return `fill="${fill ?? 'none'}"${outline}${dashed ? ' stroke-dasharray="4 3"' : ''}`;
}

function text({ text, x, y, fill, size, bold, align, turned }: Omit<Text, 'kind'>): string {
  const anchor = { left: 'start', center: 'middle', right: 'end' }[align ?? 'left'];
  const font = `font-size="${size}"${bold ? ' font-weight="600"' : ''} text-anchor="${anchor}"`;
  const turn = turned ? ` transform="rotate(-90 ${short(x)} ${short(y)})"` : '';
  return `<text x="${short(x)}" y="${short(y + size * 0.35)}" fill="${fill}" ${font}${turn}>${escaped(text)}</text>`;
}

function element(shape: Shape): string {
  if (shape.kind === 'text') return text(shape);
  if (shape.kind === 'line')
    return `<polyline points="${shape.points.map(short).join(' ')}" ${style(shape)}/>`;
  const { w, h, radius = 0 } = shape;
  const box = `<rect ${place(shape)} rx="${short(Math.min(radius, w / 2, h / 2))}" ${style(shape)}/>`;
  return box + textsOf(shape).map(text).join('');
}

/** Pictures that share a page need an `id` each. */
export function toSvg(picture: Picture, title: string, id = 'clip'): string {
  const { width, height, background, layers } = picture;
  const [w, h] = [width + 2 * MARGIN, height + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="${-MARGIN} ${-MARGIN} ${w} ${h}" font-family="${escaped(FONT)}" stroke-linejoin="round">`,
    `<title>${escaped(title)}</title>`,
    `<rect ${place({ x: -MARGIN, y: -MARGIN, w, h })} fill="${background}"/>`,
    ...layers.flatMap(({ clip, shapes }, index) => [
      `<clipPath id="${id}${index}"><rect ${place(clip)}/></clipPath>`,
      `<g clip-path="url(#${id}${index})">`,
      ...shapes.map(element),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
