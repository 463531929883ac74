/**
 * The vocabulary of proofs and LPs; `src/why/why.hpp` is its twin. As in a trace, jobs are named by
 * their position, and times are plain numbers. A text that does not apply is empty.
 */
import type { Id } from './instance';
import type { Span } from './trace';

/** An inequality with this instance's numbers, and its place in the picture. */
export interface Fact {
  left: number;
  right: number;
  /** As it is read: "7 = 6 + 1 ≤ 2 × 6". */
  sum: string;
  /** What it is about: a job, a machine, an instant. */
  label: string;
  sentence: string;
  /** The bands to show, from top to bottom, and the bars to light. */
  bands: number[];
  lit: number[];
  /** One bar is charged to another; `at` is the instant that they share, if that is the reason. */
  arrows: { from: number; to: number; at?: number }[];
  spans: Span[];
}

/** One step of a proof. Here and in every case, `left` ≤ `right`. */
export interface ProofLine extends Fact {
  claim: string;
  /** Where the claim is made of each job or machine. The line has their sum, or the tightest. */
  cases: Fact[];
}

/** A run in one of the bands. `note` is its share, value or weight. */
export interface Bar {
  band: number;
  lane: number;
  job: number;
  start: number;
  end: number;
  note: string;
}

/** `left` is the sum of the terms, and `right` the limit, which is written as `limit`. */
export interface LpRow extends Fact {
  terms: { coefficient: number; symbol: string; index: string; value: number }[];
  limit: string;
}

/** A formula has `x_j`, `x_{ij}`, `x^2`, `Σ_{j ∈ S}` and `{a}/{b}`. */
export interface LpConstraint {
  formula: string;
  over: string;
  meaning: string;
  relation: '≤' | '=' | '≥';
  rows: LpRow[];
}

export interface Lp {
  name: string;
  sense: 'maximise' | 'minimise';
  objective: string;
  symbols: Record<string, string>;
  constraints: LpConstraint[];
  /** Which rows are shown, or why none is. */
  note: string;
  /** Of the run's solution, which `bands` show. */
  value?: number;
  bands: number[];
}

export interface Why {
  title: string;
  /** The last line's sum. */
  conclusion: string;
  /** Why `proof` is empty, or what it leaves out. */
  note: string;
  source: string;
  /** The value of the first band's schedule, and whether that is proven optimal. */
  optimum: number | null;
  proven: boolean;
  /** For matching: the optimum's edges. */
  chosen?: Id[];
  /** How many runs each of the algorithm's can pay for, where the proof counts them; else 0. */
  places: number;
  /** The first is the optimum, and the second the algorithm's schedule. */
  bands: { title: string; lanes: string[] }[];
  bars: Bar[];
  lp?: Lp;
}
