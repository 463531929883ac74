/**
 * The vocabulary in which every algorithm tells what it did; `src/model/trace.hpp` is its twin.
 * Jobs and edges are named by their position in the instance. Times are always plain numbers, on
 * the same axis as the windows of `Problem`.
 */

export type StepKind =
  /** A new stage begins: clears the overlay, spans, labels, rejections and `now`. */
  | 'phase'
  /** `runs` are candidates and `jobs` are in focus, for this step only. */
  | 'consider'
  /** `runs` join the schedule; for matching, the edges in `jobs` do. */
  | 'place'
  /** `jobs` leave the schedule. */
  | 'remove'
  /** `jobs` are passed over, until they are placed; `runs` show what was tried. */
  | 'reject'
  /** `runs` (for matching, `jobs`) become the whole schedule. */
  | 'schedule'
  /** `runs` become the whole overlay: an LP's solution, colour classes, configurations. */
  | 'fractional'
  /** `runs` join the overlay: a stack, a colour class that grows. */
  | 'hold'
  /** `runs` leave the overlay, matched by job, machine and start. */
  | 'drop'
  /** A constraint over `jobs` is added to an LP. */
  | 'cut'
  /** A limit on the optimum is proven; `figures` holds it as "bound". */
  | 'bound';

export interface TraceRun {
  job: number;
  machine: number;
  start: number;
  end: number;
  /** The fraction of the job, where it is not whole. */
  share?: number;
  /** The colour class, configuration or type, from 0. */
  group?: number;
}

/** A named stretch of time: a block, a doubling interval or, with no length, a divider. */
export interface Span {
  start: number;
  end: number;
  label: string;
  machine?: number;
}

export interface Step {
  kind: StepKind;
  /** The line of the algorithm's pseudocode, from 0. */
  line: number;
  reason: string;
  runs?: TraceRun[];
  jobs?: number[];
  /** Where the algorithm stands in time. Stays until the next one. */
  now?: number;
  /** Replaces the spans on show. */
  spans?: Span[];
  /** A short note beside a job, which stays until it is replaced. */
  labels?: { job: number; text: string }[];
  /** Numbers worth plotting over the steps, by name: "value", "bound", "λ", "seconds". */
  figures?: Record<string, number>;
}
