/** One problem with one result: all that a timeline and a player need. */

import type { Id, Problem, Result, Step, TraceRun } from '../engine/types';
import type { Clock } from '../formats/clock';
import { isOpenEnded, positionsOf } from './problem';
import { emptyFrame, type Frame, place, Replay } from './replay';

export type Range = [from: number, to: number];

const MOST_MACHINES_IN_BAND = 4;

/** An overlay on many machines would be too thin in a band of its own, so it lies in their lanes. */
export const needsBand = (problem: Problem, overlay: TraceRun[]) =>
  overlay.some(
    (run) => problem.machines.length <= MOST_MACHINES_IN_BAND || run.group !== undefined,
  );

function resultFrame(problem: Problem, clock: Clock | null, result: Result | null): Frame {
  const frame = emptyFrame();
  if (!result) return frame;
  const positions = positionsOf(problem);
  const position = (id: Id) => positions.get(String(id)) ?? -1;
  const time = (at: number | string) =>
    typeof at === 'string' && clock ? clock.toSeconds(at) : Number(at);
  const runs = (result.schedule ?? []).map(({ job, machine, start, end }) => ({
    job: position(job),
    machine,
    start: time(start),
    end: time(end),
  }));
  place(frame, runs, (result.chosen ?? []).map(position));
  for (const id of result.unscheduled) frame.rejected.add(position(id));
  for (const [id, reason] of Object.entries(result.reasons)) frame.labels.set(position(id), reason);
  return frame;
}

function extentOf(problem: Problem, runLists: TraceRun[][]): Range {
  let from = isOpenEnded(problem.objective) ? 0 : Infinity;
  let to = -Infinity;
  for (const { windows } of problem.jobs) {
    for (const { release, deadline, length } of windows) {
      from = Math.min(from, release);
      to = Math.max(to, deadline ?? release + length);
    }
  }
  // Without deadlines only the runs say how far time goes.
  if (isOpenEnded(problem.objective))
    for (const runs of runLists) for (const run of runs) to = Math.max(to, run.end);
  if (!Number.isFinite(from)) return [0, 1];
  return [from, to > from ? to : from + 1];
}

export class Playback {
  readonly steps: Step[];
  readonly final: Frame;
  /** The stretch of time that the problem and its result take up. */
  readonly extent: Range;
  /** The same with every step, so that the axis stands still while they play. */
  readonly playedExtent: Range;
  readonly lanes: number;
  /** Whether any step needs the band below the lanes. */
  readonly hasOverlay: boolean;
  readonly hasSpans: boolean;
  private readonly replay: Replay;
  private latest?: { position: number; frame: Frame };

  constructor(
    readonly problem: Problem,
    readonly clock: Clock | null,
    readonly result: Result | null,
  ) {
    this.steps = result?.trace ?? [];
    this.final = resultFrame(problem, clock, result);
    this.replay = new Replay(this.steps, problem.objective === 'matching');
    const runs = [...this.final.placed.values()];
    this.extent = extentOf(problem, runs);
    this.playedExtent = extentOf(problem, [...runs, ...this.steps.map((step) => step.runs ?? [])]);
    this.lanes = Math.max(problem.machines.length, lanesUsed(this.final), 1);
    this.hasOverlay = this.steps.some(
      ({ kind, runs }) =>
        (kind === 'fractional' || kind === 'hold') && needsBand(problem, runs ?? []),
    );
    this.hasSpans = this.steps.some((step) => step.spans?.length);
  }

  /** Position 0 is the start, 1 is after the first step, and `null` is the result. */
  frameAt(position: number | null): Frame {
    if (position === null || position > this.steps.length) return this.final;
    if (this.latest?.position !== position)
      this.latest = { position, frame: this.replay.after(position) };
    return this.latest.frame;
  }
}

export function lanesUsed(frame: Frame): number {
  let lanes = 0;
  for (const runs of frame.placed.values())
    for (const run of runs) lanes = Math.max(lanes, run.machine + 1);
  return lanes;
}
