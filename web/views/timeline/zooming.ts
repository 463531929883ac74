/** The arithmetic of zooming and panning. */
import type { Range } from '../../results/playback';
import { clamp } from '../../support/numbers';

/** `range` moved inside `whole`; `null` where it shows all of it. */
export function within([from, to]: Range, whole: Range): Range | null {
  if (to - from >= whole[1] - whole[0]) return null;
  const start = clamp(from, whole[0], whole[1] - (to - from));
  return [start, start + to - from];
}

/** Zooms by `factor` about the point that lies `anchor`, from 0 to 1, of the way across. */
export function zoomed([from, to]: Range, factor: number, anchor: number, finest: number): Range {
  const span = Math.max((to - from) / factor, Math.min(finest, to - from));
  const start = from + (to - from - span) * anchor;
  return [start, start + span];
}
