/** The arithmetic of a schedule made by hand, apart from any pointer or key. */

import type { Problem, ProblemWindow, ScheduleEntry } from '../../engine/types';
import { changeoverBetween, closedOn, piecesOf, within } from '../../results/calendar';
import type { Playback, Range } from '../../results/playback';
import { endOf, isOpenEnded, positionsOf } from '../../results/problem';
import { writeTime } from '../../session/edits';
import { clamp, tidy } from '../../support/numbers';

/** Where a job's block is: on a machine, or with `null` still in its own row. */
export interface Position {
  machine: number | null;
  start: number;
}

export const startingPositions = (problem: Problem): Position[] =>
  problem.jobs.map(({ windows, pin }) => ({
    machine: pin?.start === undefined ? null : (pin.machine ?? null),
    start: pin?.start ?? windows[0]?.release ?? 0,
  }));

/** The placed blocks as a schedule, in the instance's own terms. */
export function scheduleAt({ problem, clock }: Playback, positions: Position[]): ScheduleEntry[] {
  return positions.flatMap((at, job) => {
    const { machine } = at;
    if (machine === null) return [];
    return piecesAt(problem, job, at).map(([start, end]) => ({
      job: problem.jobs[job]?.id ?? '',
      machine,
      start: writeTime(start, clock),
      end: writeTime(end, clock),
    }));
  });
}

/** The blocks of a kept attempt. An entry whose job, machine or time an edit has taken away is left out. */
export function positionsIn(
  { problem, clock }: Playback,
  attempt: ScheduleEntry[] = [],
): Position[] {
  const positions = startingPositions(problem);
  const lanes = problem.machines.length || problem.jobs.length + 1;
  // A job that pauses has several entries, and starts with the first.
  for (const { job, machine, start } of attempt.toReversed()) {
    const index = positionsOf(problem).get(String(job));
    const time = clock ? clock.toSeconds(String(start)) : Number(start);
    if (index !== undefined && machine < lanes && Number.isFinite(time))
      positions[index] = { machine, start: time };
  }
  return positions;
}

function distance({ release, deadline, length }: ProblemWindow, start: number): number {
  return Math.max(release - start, start + length - (deadline ?? Infinity), 0);
}

/** The job's windows on a machine, or all of them where it has none there. */
function windowsOn(problem: Problem, job: number, machine: number | null): ProblemWindow[] {
  const all = problem.jobs[job]?.windows ?? [];
  const own = all.filter((window) => machine === null || (window.machine ?? machine) === machine);
  return own.length > 0 ? own : all;
}

/** The length in the window that the block is nearest to. */
export function lengthAt(problem: Problem, job: number, { machine, start }: Position): number {
  const nearest = windowsOn(problem, job, machine).toSorted(
    (a, b) => distance(a, start) - distance(b, start) || b.weight - a.weight,
  );
  return nearest[0]?.length ?? 0;
}

/** A block's pieces: several where it lies on a machine and pauses over closed time. */
export function piecesAt(problem: Problem, job: number, at: Position): Range[] {
  const length = lengthAt(problem, job, at);
  if (at.machine === null) return [[at.start, at.start + length]];
  return piecesOf(problem, at.machine, at.start, length);
}

export const endAt = (problem: Problem, job: number, at: Position) =>
  endOf(piecesAt(problem, job, at).map(([, end]) => ({ end })));

/** Without deadlines, time goes as far as all the jobs could take one after another. */
export function boardRange(problem: Problem, [from, to]: Range): Range {
  if (!isOpenEnded(problem.objective)) return [from, to];
  const longest = problem.jobs.map(({ windows }) => Math.max(0, ...windows.map((w) => w.length)));
  const releases = problem.jobs.flatMap(({ windows }) => windows.map((w) => w.release));
  const serial = longest.reduce((sum, length) => sum + length, Math.max(0, ...releases));
  const waits = problem.changeovers || problem.calendars.some((closed) => closed.length > 0);
  return [0, clamp(waits ? Infinity : serial, to, 1.5 * to)];
}

/** The starts at which the job touches an end of one of its windows, closed time or another job. */
function landmarks(
  { problem, range }: Grid,
  positions: Position[],
  job: number,
  at: Position,
): number[] {
  const length = lengthAt(problem, job, at);
  const ends = windowsOn(problem, job, at.machine).flatMap((window) =>
    window.deadline === null ? [window.release] : [window.release, window.deadline - window.length],
  );
  const changeover = (earlier: number, later: number, other: Position) =>
    other.machine === at.machine ? changeoverBetween(problem, earlier, later) : 0;
  const neighbours = positions.flatMap((other, index) =>
    index === job || other.machine === null
      ? []
      : [
          other.start - length - changeover(job, index, other),
          endAt(problem, index, other) + changeover(index, job, other),
        ],
  );
  const closed = at.machine === null ? [] : within(closedOn(problem, at.machine), range);
  return [...ends, ...neighbours, ...closed.flatMap(([shuts, opens]) => [shuts - length, opens])];
}

export class Grid {
  constructor(
    readonly problem: Problem,
    readonly range: Range,
  ) {}

  private inside(job: number, at: Position, start: number): Position {
    const latest = this.range[1] - lengthAt(this.problem, job, { ...at, start });
    return { ...at, start: tidy(clamp(start, this.range[0], latest)) };
  }

  /** To a landmark within `reach`, or else to the instance's own step. */
  snapped(positions: Position[], job: number, at: Position, reach: number): Position {
    const { step } = this.problem;
    const off = (start: number) => Math.abs(start - at.start);
    const [near] = landmarks(this, positions, job, at).sort((a, b) => off(a) - off(b));
    const stepped = this.range[0] + Math.round((at.start - this.range[0]) / step) * step;
    return this.inside(job, at, near !== undefined && off(near) <= reach ? near : stepped);
  }

  /** One step, or about a sixtieth of the board, but never past a landmark; `far` goes to the next. */
  nudged(positions: Position[], job: number, direction: number, far: boolean): Position {
    const { step } = this.problem;
    const at = positions[job] as Position;
    const stride = step * Math.max(1, Math.floor((this.range[1] - this.range[0]) / 60 / step));
    const ahead = landmarks(this, positions, job, at)
      .map((start) => (start - at.start) * direction)
      .filter((way) => way > step / 2);
    const way = Math.min(...ahead, far && ahead.length > 0 ? Infinity : stride);
    return this.inside(job, at, at.start + way * direction);
  }
}

/** For each job on a machine, a level in its lane at which no other block hides it. */
export function levelsOf(problem: Problem, positions: Position[]): number[] {
  const levels = positions.map(() => 0);
  const freeFrom = new Map<number, number[]>();
  for (const [job, at] of [...positions.entries()].sort((a, b) => a[1].start - b[1].start)) {
    if (at.machine === null) continue;
    const lane = freeFrom.get(at.machine) ?? [];
    const level = [...lane, at.start].findIndex((time) => time <= at.start);
    lane[level] = endAt(problem, job, at);
    freeFrom.set(at.machine, lane);
    levels[job] = level;
  }
  return levels;
}
