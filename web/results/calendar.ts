/** When a machine is open, and where that lets a job run. */
import type { Problem } from '../engine/types';
import { tidy } from '../support/numbers';
import type { Range } from './playback';
import { hasDueDates } from './problem';

/** A machine's closed periods, in order. */
export const closedOn = (problem: Problem, machine: number): Range[] =>
  problem.calendars?.[problem.calendarIndices[machine] ?? 0] ?? [];

/** The index of the first of the ordered `ranges` that ends after `time`. */
export function firstAfter(ranges: Range[], time: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle] as Range)[1] > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of the ordered `ranges` that lie in `[from, to]`. */
export function within(ranges: Range[], [from, to]: Range): Range[] {
  const parts: Range[] = [];
  for (let at = firstAfter(ranges, from); (ranges[at]?.[0] ?? Infinity) < to; at++) {
    const [start, end] = ranges[at] as Range;
    parts.push([Math.max(start, from), Math.min(end, to)]);
  }
  return parts;
}

/** What the ordered `ranges` leave of `[from, to]`. */
export function outside(ranges: Range[], [from, to]: Range): Range[] {
  const parts: Range[] = [];
  let free = from;
  for (const [start, end] of [...within(ranges, [from, to]), [to, to] as Range]) {
    if (start > free) parts.push([free, start]);
    free = end;
  }
  return parts;
}

/** In order, and joined where they are at most `gap` apart. */
export function united(ranges: Range[], gap = 0): Range[] {
  const joined: Range[] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1] + gap) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** The stretches in which a job runs from `start`: several where it pauses over closed time. */
export function piecesOf(problem: Problem, machine: number, start: number, length: number) {
  const closed = problem.resumable ? closedOn(problem, machine) : [];
  const pieces: Range[] = [];
  let [from, left] = [start, length];
  for (const [shuts, opens] of closed.slice(firstAfter(closed, start))) {
    if (tidy(from + left) <= shuts) break;
    // A start in closed time is kept, for the verifier to refuse.
    if (shuts <= from) break;
    pieces.push([from, shuts]);
    [from, left] = [opens, left - (shuts - from)];
  }
  return [...pieces, [from, tidy(from + left)] as Range];
}

export const changeoverBetween = ({ changeovers, jobs }: Problem, earlier: number, later: number) =>
  changeovers?.times[jobs[earlier]?.kind ?? 0]?.[jobs[later]?.kind ?? 0] ?? 0;

/** The latest start from which `length` of work is done within the `open` stretches. */
function latestStart(open: Range[], length: number): number {
  let left = length;
  for (const [start, end] of open.toReversed()) {
    if (left <= end - start) return tidy(end - left);
    left -= end - start;
  }
  return -Infinity;
}

export interface Starts {
  first: number;
  last: number;
  length: number;
}

/** Where a job's windows and a machine's hours let it start, ending by `horizon` if it has no deadline. */
export function startsOf(
  problem: Problem,
  job: number,
  machine: number,
  horizon: number,
): Starts[] {
  const windows = problem.jobs[job]?.windows.filter((w) => (w.machine ?? machine) === machine);
  return (windows ?? []).flatMap(({ release, deadline, length }) => {
    const end = deadline === null || hasDueDates(problem.objective) ? horizon : deadline;
    if (length === 0) return { first: release, last: end, length };
    const open = outside(closedOn(problem, machine), [release, end]);
    const latest = problem.resumable ? latestStart(open, length) : Infinity;
    const least = problem.resumable ? Math.min(problem.step, length) : length;
    return open
      .map(([first, shuts]) => ({ first, last: Math.min(tidy(shuts - least), latest), length }))
      .filter(({ first, last }) => first <= last);
  });
}
