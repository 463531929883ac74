/** The picture for a file: all of the time, and as many rows as a picture can hold. */

import { Playback } from '../results/playback';
import { layOut } from './layout';
import { PALETTES, type Palette } from './palette';
import { draw, wholeRange } from './scene';
import type { Measure, Picture } from './shapes';
import { toSvg } from './svg';
import { estimateWidth } from './text-width';
import { ON_PAPER, toTikz } from './tikz';

/** A picture's width, and the most height that it may take. */
export const WHOLE = { width: 1200, height: 7000 };

/** A result's picture keeps no room for what the steps would add. */
function viewpointOf(played: Playback, step: number | null, size: typeof WHOLE) {
  const { problem, clock, result } = played;
  const playback =
    step === null && result ? new Playback(problem, clock, { ...result, trace: [] }) : played;
  const frame = playback.frameAt(step);
  const layout = layOut(playback, frame, size.height);
  const range = wholeRange(playback, frame);
  return { playback, frame, layout, range, width: size.width, scroll: { lanes: 0, rows: 0 } };
}

/** How many of the jobs have a row. */
export function rowsInWhole(playback: Playback, step: number | null, size = WHOLE): number {
  const { count, height, rowHeight } = viewpointOf(playback, step, size).layout.rows;
  return Math.min(count, Math.round(height / rowHeight));
}

export const drawWhole = (
  playback: Playback,
  step: number | null,
  palette: Palette,
  measure: Measure,
  size = WHOLE,
): Picture => draw(viewpointOf(playback, step, size), palette, measure);

/** An SVG is shown in whatever font its viewer has, so its text is not measured in this one's. */
export const wholeToSvg = (
  playback: Playback,
  step: number | null,
  palette: Palette,
  title: unknown,
): string => toSvg(drawWhole(playback, step, palette, estimateWidth), String(title ?? 'Slotwise'));

/** Paper is white, whatever the page's theme. */
export const wholeToTikz = (playback: Playback, step: number | null, title: unknown): string =>
  toTikz(
    drawWhole(playback, step, PALETTES.light, estimateWidth, ON_PAPER),
    String(title ?? 'Slotwise'),
  );
