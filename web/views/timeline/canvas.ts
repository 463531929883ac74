/** Paints a picture on a canvas. */
import { FONT } from '../../picture/palette';
import {
  type Box,
  type Line,
  type Measure,
  type Picture,
  type Text,
  textsOf,
} from '../../picture/shapes';

type Context = CanvasRenderingContext2D;

const fontOf = (size: number, bold?: boolean) => `${bold ? 600 : 400} ${size}px ${FONT}`;

const widths = new Map<string, number>();
let ruler: Context | null = null;

export const measure: Measure = (text, size, bold) => {
  const key = `${size}${bold ? 'b' : 'r'}${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    ruler ??= document.createElement('canvas').getContext('2d') as Context;
    ruler.font = fontOf(size, bold);
    width = ruler.measureText(text).width;
    if (widths.size > 20_000) widths.clear();
    widths.set(key, width);
  }
  return width;
};

function paintText(context: Context, words: Omit<Text, 'kind'>): void {
  const { text, x, y, fill, size, bold, align, turned } = words;
  context.font = fontOf(size, bold);
  context.fillStyle = fill;
  context.textAlign = align ?? 'left';
  if (!turned) {
    context.fillText(text, x, y + size * 0.35);
    return;
  }
  context.save();
  context.transform(0, -1, 1, 0, x, y);
  context.fillText(text, 0, size * 0.35);
  context.restore();
}

function finishPath(context: Context, { fill, stroke, weight, dashed }: Box | Line): void {
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = weight ?? 1;
    context.setLineDash(dashed ? [4, 3] : []);
    context.stroke();
  }
}

function paintBox(context: Context, box: Box): void {
  const { x, y, w, h, fill, stroke, radius, label, lines } = box;
  if (fill && !stroke && (!radius || w < 6)) {
    // Far faster than a path, and thousands of blocks take this way.
    context.fillStyle = fill;
    context.fillRect(x, y, w, h);
  } else {
    context.beginPath();
    context.roundRect(x, y, w, h, radius ?? 0);
    finishPath(context, box);
  }
  if (label || lines) for (const text of textsOf(box)) paintText(context, text);
}

function paintLine(context: Context, line: Line): void {
  context.beginPath();
  for (let at = 0; at < line.points.length; at += 2)
    context.lineTo(line.points[at] as number, line.points[at + 1] as number);
  finishPath(context, line);
}

export function paint(canvas: HTMLCanvasElement, picture: Picture, scale: number): void {
  const [width, height] = [Math.round(picture.width * scale), Math.round(picture.height * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d') as Context;
  context.setTransform(scale, 0, 0, scale, 0, 0);
  context.fillStyle = picture.background;
  context.fillRect(0, 0, picture.width + 1, picture.height + 1);
  context.lineJoin = 'round';
  for (const { clip, shapes } of picture.layers) {
    context.save();
    context.beginPath();
    context.rect(clip.x, clip.y, clip.w, clip.h);
    context.clip();
    for (const shape of shapes) {
      if (shape.kind === 'box') paintBox(context, shape);
      else if (shape.kind === 'line') paintLine(context, shape);
      else paintText(context, shape);
    }
    context.restore();
  }
}
