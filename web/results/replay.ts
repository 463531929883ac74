/** Turns a trace into the picture after any of its steps, forwards or backwards. */
import type { Span, Step, TraceRun } from '../engine/types';

export interface Frame {
  /** Each scheduled job's runs. A chosen edge has none. */
  placed: Map<number, TraceRun[]>;
  overlay: TraceRun[];
  /** The label that its job got as a run joined the overlay, such as its value on a stack. */
  captions: Map<TraceRun, string>;
  /** The runs that a step has begun at its own time, and that are placed only when they stop. */
  begun: TraceRun[];
  rejected: Set<number>;
  labels: Map<number, string>;
  spans: Span[];
  now: number | null;
  /** The candidates that the run just placed was chosen from. */
  rivals: TraceRun[];
  /** The step that led here; `null` before the first, and in the result. */
  step: Step | null;
}

export function emptyFrame(): Frame {
  return { placed: new Map(), ...cleared(), rivals: [], step: null };
}

function cleared(): Omit<Frame, 'placed' | 'rivals' | 'step'> {
  return {
    overlay: [],
    captions: new Map(),
    begun: [],
    rejected: new Set(),
    labels: new Map(),
    spans: [],
    now: null,
  };
}

function copy(frame: Frame): Frame {
  return {
    ...frame,
    placed: new Map(frame.placed),
    overlay: [...frame.overlay],
    captions: new Map(frame.captions),
    rejected: new Set(frame.rejected),
    labels: new Map(frame.labels),
  };
}

/** The jobs (or edges) that a step speaks of. */
export function jobsOf(step: Step | null): number[] {
  return [...new Set([...(step?.jobs ?? []), ...(step?.runs ?? []).map((run) => run.job)])];
}

export function place(frame: Frame, runs: TraceRun[], edges: number[]): void {
  for (const edge of edges) {
    frame.placed.set(edge, []);
    frame.rejected.delete(edge);
  }
  for (const run of runs) {
    // A new list each time, because copies of the frame share the old one.
    frame.placed.set(run.job, [...(frame.placed.get(run.job) ?? []), run]);
    frame.rejected.delete(run.job);
  }
}

function drop(overlay: TraceRun[], { job, machine, start }: TraceRun): void {
  const at = overlay.findLastIndex(
    (run) => run.job === job && run.machine === machine && run.start === start,
  );
  if (at >= 0) overlay.splice(at, 1);
}

function apply(frame: Frame, step: Step, matching: boolean): void {
  const { kind, runs = [], jobs = [] } = step;
  const edges = matching ? jobs : [];
  if (kind === 'phase') Object.assign(frame, cleared());
  if (kind === 'schedule') frame.placed = new Map();
  if (kind === 'schedule' || kind === 'place') place(frame, runs, edges);
  if (kind === 'remove') for (const job of jobs) frame.placed.delete(job);
  if (kind === 'reject') for (const job of jobs) frame.rejected.add(job);
  if (kind === 'fractional') frame.overlay = [...runs];
  if (kind === 'hold') {
    for (const run of runs) frame.overlay.push(run);
    const label = step.labels?.find(({ job }) => job === runs[0]?.job);
    if (label && runs[0] && !runs[1]) frame.captions.set(runs[0], label.text);
  }
  if (kind === 'drop') for (const run of runs) drop(frame.overlay, run);
  if (kind === 'consider' && runs.length === 1 && runs[0]?.start === step.now)
    frame.begun = [...frame.begun.filter(({ job }) => job !== runs[0]?.job), ...runs];
  else if (kind !== 'consider' && frame.begun.length > 0) {
    const settled = new Set(jobsOf(step));
    frame.begun = frame.begun.filter(({ job }) => !settled.has(job));
  }
  for (const { job, text } of step.labels ?? []) frame.labels.set(job, text);
  frame.now = step.now ?? frame.now;
  frame.spans = step.spans ?? frame.spans;
  const chosenFrom = kind === 'place' && frame.step?.kind === 'consider' ? frame.step.runs : [];
  frame.rivals = chosenFrom?.filter(({ job }) => !frame.placed.has(job)) ?? [];
  frame.step = step;
}

const MOST_CHECKPOINTS = 40;

export class Replay {
  private readonly checkpoints = [emptyFrame()];
  private readonly stride: number;

  constructor(
    private readonly steps: Step[],
    private readonly matching: boolean,
  ) {
    this.stride = Math.max(32, Math.ceil(steps.length / MOST_CHECKPOINTS));
  }

  /** The frame after the first `count` steps, replayed from the nearest checkpoint. */
  after(count: number): Frame {
    const nearest = Math.min(Math.floor(count / this.stride), this.checkpoints.length - 1);
    const frame = copy(this.checkpoints[nearest] as Frame);
    let done = nearest * this.stride;
    for (const step of this.steps.slice(done, count)) {
      apply(frame, step, this.matching);
      if (++done === this.checkpoints.length * this.stride) this.checkpoints.push(copy(frame));
    }
    return frame;
  }
}
