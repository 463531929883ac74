/** Moves blocks from where they stood in one picture to where they stand in the next. */
import type { Box, Picture, Rect, Shape } from '../../picture/shapes';

export function keyedBoxes(picture: Picture): Map<string, Rect> {
  const boxes = new Map<string, Rect>();
  for (const { shapes } of picture.layers)
    for (const shape of shapes) if (shape.kind === 'box' && shape.key) boxes.set(shape.key, shape);
  return boxes;
}

/** `picture` as it looks when `progress`, from 0 to 1, of the move from `before` is made. */
export function glide(before: Map<string, Rect>, picture: Picture, progress: number): Picture {
  const eased = 1 - (1 - progress) ** 3;
  const moved = (box: Box, from: Rect): Box => {
    const between = (side: keyof Rect) => from[side] + (box[side] - from[side]) * eased;
    return { ...box, x: between('x'), y: between('y'), w: between('w'), h: between('h') };
  };
  // A block that flies in from its job's row must not be clipped to its lane on the way.
  const flying: Shape[] = [];
  const layers = picture.layers.map(({ clip, shapes }) => ({
    clip,
    shapes: shapes.flatMap((shape): Shape[] => {
      if (shape.kind !== 'box' || !shape.key) return [shape];
      const from = before.get(shape.key);
      if (from) return [moved(shape, from)];
      const origin = before.get(shape.origin ?? '');
      if (origin) flying.push(moved(shape, origin));
      return origin ? [] : [shape];
    }),
  }));
  const clip = { x: 0, y: 0, w: picture.width, h: picture.height };
  return { ...picture, layers: [...layers, { clip, shapes: flying }] };
}
