/** The picture for a file: all of the time, and as many rows as a picture can hold. */
import { Playback } from '../results/playback';
import { layOut } from './layout';
import type { Palette } from './palette';
import { draw, wholeRange } from './scene';
import type { Measure, Picture } from './shapes';
import { toSvg } from './svg';

const WIDTH = 1200;
const TALLEST = 7000;

/** A result's picture keeps no room for what the steps would add. */
function viewpointOf(played: Playback, step: number | null) {
  const { problem, clock, result } = played;
  const playback =
    step === null && result ? new Playback(problem, clock, { ...result, trace: [] }) : played;
  const frame = playback.frameAt(step);
  const layout = layOut(playback, frame, TALLEST);
  const range = wholeRange(playback, frame);
  return { playback, frame, layout, range, width: WIDTH, scroll: { lanes: 0, rows: 0 } };
}

/** How many of the jobs have a row. */
export function rowsInWhole(playback: Playback, step: number | null): number {
  const { count, height, rowHeight } = viewpointOf(playback, step).layout.rows;
  return Math.min(count, Math.round(height / rowHeight));
}

export const drawWhole = (
  playback: Playback,
  step: number | null,
  palette: Palette,
  measure: Measure,
): Picture => draw(viewpointOf(playback, step), palette, measure);

/** In ems, a little wider than in Arial. What is left is written in squares, as Chinese is. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ !'(),./:;I[\]fijlrt|-]/, 0.32],
  [/[%@MWmw…]/, 0.92],
  [/\p{Lu}/u, 0.72],
  [/[^\u2e80-\u{10ffff}]/u, 0.58],
];

/** An SVG is shown in whatever font its viewer has, so no font is asked for its widths. */
const estimate: Measure = (text, size, bold) => {
  const ems = [...text].map((letter) => WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1.05);
  return ems.reduce((sum, em) => sum + em, 0) * size * (bold ? 1.06 : 1);
};

export const wholeToSvg = (
  playback: Playback,
  step: number | null,
  palette: Palette,
  title: unknown,
): string => toSvg(drawWhole(playback, step, palette, estimate), String(title ?? 'Slotwise'));
