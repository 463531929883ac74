/** The time axis of a plan, with nights and closed days folded away, and its days and weeks. */
import type { Clock } from '../../formats/clock';
import { DAY, HOUR } from '../../formats/times';
import { firstAfter, outside, united, within } from '../../results/calendar';
import { midnightOf, timeAtWall, wallOf, weekdayOf } from '../../results/dates';
import type { Playback, Range } from '../../results/playback';
import { isOpenEnded } from '../../results/problem';
import { cached, groupBy } from '../../support/collections';
import { lastEndOf } from '../marks';

/** A shorter pause, such as lunch, is drawn at its true length. */
const SHORTEST_FOLD = 5 * HOUR;
const SEAM_SHARE = 0.04;
const MOST_DAYS = 4000;

export interface Day {
  /** On the wall clock. */
  midnight: number;
  range: Range;
}

/** Maps time to an axis on which each fold is a narrow seam, and back. */
export class Fold {
  readonly whole: Range;
  /** Where each stretch lies on the axis. */
  private readonly places: Range[];

  constructor(readonly stretches: Range[]) {
    const lengths = stretches.map(([start, end]) => end - start);
    const usual = lengths.toSorted((a, b) => a - b)[lengths.length >> 1] ?? 0;
    const seam = Math.min(usual * SEAM_SHARE, HOUR);
    let next = stretches[0]?.[0] ?? 0;
    this.places = lengths.map((length): Range => {
      const place: Range = [next, next + length];
      next += length + seam;
      return place;
    });
    this.whole = [this.places[0]?.[0] ?? 0, this.places.at(-1)?.[1] ?? 1];
  }

  toAxis(time: number): number {
    return carried(time, this.stretches, this.places);
  }

  toTime(place: number): number {
    return carried(place, this.places, this.stretches);
  }
}

/** The point among the ranges `to` that matches `point` among the ranges `from`. */
function carried(point: number, from: Range[], to: Range[]): number {
  const at = Math.min(firstAfter(from, point), from.length - 1);
  const [start, image] = [from[at]?.[0] ?? 0, to[at]?.[0] ?? 0];
  const [before, imageBefore] = [from[at - 1]?.[1], to[at - 1]?.[1]];
  if (point >= start || before === undefined || imageBefore === undefined)
    return image + (point - start);
  return imageBefore + ((point - before) / (start - before)) * (image - imageBefore);
}

/** The time in which a job could run. Where all run, that ends a little after the last. */
function wantedTime({ problem, clock, extent, final }: Playback): Range[] {
  if (!isOpenEnded(problem.objective)) {
    if (clock?.style !== 'date') return [extent];
    const windows = problem.jobs.flatMap((job) => job.windows);
    return united(windows.map(({ release, deadline }) => [release, deadline ?? release]));
  }
  const last = lastEndOf(final);
  if (!(last > 0)) return [extent];
  const evening =
    clock?.style === 'date'
      ? timeAtWall(clock, midnightOf(wallOf(clock, last) - 1) + DAY)
      : Infinity;
  return [[0, Math.min(last * 1.05, evening)]];
}

function toWholeHours([start, end]: Range, clock: Clock): Range {
  if (end - start < 3 * HOUR) return [start, end];
  const past = (time: number) =>
    wallOf(clock, time) - Math.floor(wallOf(clock, time) / HOUR) * HOUR;
  return [start - past(start), end + ((HOUR - past(end)) % HOUR)];
}

export const foldOf = cached((playback: Playback): Fold => {
  const { problem, clock, extent, final } = playback;
  let live = wantedTime(playback);
  if (clock?.style === 'date') {
    const calendars = problem.calendars.length > 0 ? problem.calendars : [[]];
    const open = live.flatMap((range) => calendars.flatMap((closed) => outside(closed, range)));
    const runs = [...final.placed.values()].flat().map(({ start, end }): Range => [start, end]);
    const joined = united([...open, ...runs], SHORTEST_FOLD);
    live = joined.map((range) => toWholeHours(range, clock)).filter(([from, to]) => to > from);
  }
  return new Fold(live.length > 0 ? live : [extent]);
});

/** The days that are not folded away, each from its first stretch to its last. None without dates. */
export const daysOf = cached((playback: Playback): Day[] => {
  const { clock } = playback;
  const { stretches, whole } = foldOf(playback);
  if (clock?.style !== 'date' || whole[1] - whole[0] > MOST_DAYS * DAY) return [];
  const days: Day[] = [];
  for (const [start, end] of stretches) {
    const first = Math.max(
      midnightOf(wallOf(clock, start)),
      (days.at(-1)?.midnight ?? -Infinity) + DAY,
    );
    for (let midnight = first; midnight < wallOf(clock, end); midnight += DAY) {
      const parts = within(stretches, [
        timeAtWall(clock, midnight),
        timeAtWall(clock, midnight + DAY),
      ]);
      days.push({ midnight, range: [parts[0]?.[0] ?? start, parts.at(-1)?.[1] ?? end] });
    }
  }
  return days;
});

export type Span = 'day' | 'week' | 'all';

const weeksOf = cached((playback: Playback): Range[] => {
  const weeks = groupBy(daysOf(playback), ({ midnight }) => midnight - weekdayOf(midnight) * DAY);
  return [...weeks.values()].map((days) => [days[0]?.range[0] ?? 0, days.at(-1)?.range[1] ?? 0]);
});

/** The stretches of time that are shown one at a time. */
export function pagesOf(playback: Playback, span: Span): Range[] {
  const { stretches } = foldOf(playback);
  const days = daysOf(playback);
  if (span === 'all' || days.length === 0)
    return [[stretches[0]?.[0] ?? 0, stretches.at(-1)?.[1] ?? 1]];
  return span === 'day' ? days.map(({ range }) => range) : weeksOf(playback);
}
