import type { Measure } from './shapes';

/** In ems, a little wider than in Arial. What is left is written in squares, as Chinese is. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ !'(),./:;I[\]fijlrt|-]/, 0.32],
  [/[%@MWmw…]/, 0.92],
  [/\p{Lu}/u, 0.72],
  [/[^\u2e80-\u{10ffff}]/u, 0.58],
];

/** The width of a text, with no font to ask. */
export const estimateWidth: Measure = (text, size, bold) => {
  const ems = [...text].map((letter) => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1.05);
  return ems.reduce((sum, em) => sum + em, 0) * size * (bold ? 1.06 : 1);
};
