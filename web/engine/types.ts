/** What the solver is asked and what it answers. */
import type { Id, Instance, Objective } from './instance';
import type { Step } from './trace';
import type { ProofLine, Why } from './why';

export type * from './instance';
export type * from './trace';
export type * from './why';

export type Params = Record<string, number | boolean | string>;

/** What a guarantee may depend on, beside the instance. */
export interface Settings {
  epsilon?: number;
  params?: Params;
}

export interface SolveOptions extends Settings {
  algorithm?: string;
  /** In seconds: 1 for `auto` and 60 for the others, unless given. */
  timeLimit?: number;
  /** Seconds of the limit that are gone already, such as on reading a file. */
  spent?: number;
  seed?: number;
  /** For `auto` and `exact`: how many search side by side. Only with 1 does a seed fix the answer. */
  workers?: number;
  trace?: boolean;
  /** Adds `proof` and `why` to the result. */
  proof?: boolean;
  /** An earlier result to start from and to stay near. It need no longer be valid. */
  from?: Pick<Result, 'schedule'> & Partial<Result>;
  /** Aborting resolves with the best result so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Like `onProgress`, with the whole verified result so far. */
  onResult?: (result: Result) => void;
}

export interface Progress {
  value: number | null;
  bound: number | null;
  seconds: number;
}

export interface Guarantee {
  /** `null` where only an order of growth is proven; `text` then gives it. */
  ratio: number | null;
  kind: 'worst-case' | 'expected';
  text?: string;
}

export interface ScheduleEntry {
  job: Id;
  machine: number;
  /** Text where the instance gave dates or clock times. */
  start: number | string;
  end: number | string;
  window?: number;
}

export interface Result extends Progress {
  version: 1;
  algorithm: string;
  status: 'optimal' | 'feasible' | 'infeasible' | 'unknown';
  stopped: boolean;
  guarantee: Guarantee | null;
  schedule: ScheduleEntry[];
  /** For matching: the ids of the chosen edges. */
  chosen?: Id[];
  unscheduled: Id[];
  reasons: Record<string, string>;
  warnings: string[];
  time?: { origin: string; unit: string };
  trace?: Step[];
  /** The steps that prove the algorithm's ratio, on this instance. If there are none, `why.note` says why. */
  proof?: ProofLine[];
  /** With `proof`: the optimum, the picture and the LP. */
  why?: Why;
  /** With `from`: the jobs whose machine or start changed, or that came in or went out. */
  moved?: Id[];
  /** Jobs are interrupted at its multiples. Given where other interruptions might do better. */
  step?: number;
}

/** What it would take to fit in a job that is left out. */
export interface Explanation {
  /** The fewest scheduled jobs whose removal makes room for it. */
  blockers: Id[];
  /** The same as a sentence, with the place that the job could then have; or why there is none. */
  reason: string;
  /** The result of solving again with the job required. */
  forced: Result;
}

export interface Verdict {
  valid: boolean;
  /** `null` for a schedule that is not valid. */
  value: number | null;
  problems: string[];
}

export interface Parameter {
  name: string;
  about: string;
  kind: 'flag' | 'whole' | 'number';
  /** A flag's default and range are given as 0 and 1. */
  default: number;
  min: number;
  max: number;
}

export interface AlgorithmInfo {
  id: string;
  title: string;
  /** `null` for one that serves every objective. */
  objective: Objective | null;
  applies: boolean;
  /** Why it does not apply; `null` where it does. */
  reason: string | null;
  /** On the instance that was asked about. */
  guarantee: Guarantee | null;
  /** What is proven, and on which class, in words. */
  promise: string;
  idea: string;
  /** Two spaces of indent for each level. */
  pseudocode: string[];
  source: { authors: string; title: string; venue: string; year: number; section: string } | null;
  /** Where the printed algorithm breaks a claim of its paper. It and its repair have the same text. */
  erratum: string | null;
  /** Any other way in which this differs from the printed algorithm. */
  note: string | null;
  parameters: Parameter[];
  /** The id of the example that shows its idea. */
  example: string | null;
  /** The id of the example that shows it at its worst, and that example's kind. */
  worstCase: string | null;
  worstCaseKind: ExampleInfo['kind'] | null;
}

export interface ExampleInfo {
  id: string;
  title: string;
  objective: Objective;
  kind: 'worst-case' | 'lp-gap' | 'reduction' | 'erratum' | 'random' | 'edge-case' | 'lesson';
  about: string;
  /** The algorithm to watch on it, and the one that repairs an erratum. */
  algorithm: string;
  repair: string | null;
  parameters: Parameter[];
}

/** A small instance on which an algorithm does badly. */
export interface BadCase {
  instance: Instance;
  /** A mean over seeds that the search did not use, where the guarantee is an expected one. */
  value: number;
  optimum: number;
  /** At least 1. `null` stands for infinity: a value of 0 where that breaks the guarantee. */
  ratio: number | null;
  guarantee: Guarantee | null;
  /** How many instances had been tried by then. */
  tried: number;
  seconds: number;
}

export interface BreakOptions extends Settings {
  /** In seconds: 5 unless given. */
  timeLimit?: number;
  seed?: number;
  /** Aborting resolves with the worst case so far. */
  signal?: AbortSignal;
  /** Gets each case that is worse than the last, or as bad and smaller. */
  onProgress?: (worst: BadCase) => void;
}

export interface ProblemWindow {
  /** `null` for any machine. */
  machine: number | null;
  release: number;
  /** `null` where the objective has none. For tardiness and lateness it is the due date. */
  deadline: number | null;
  length: number;
  weight: number;
  cost: number;
  /** The index into the job's own `windows` or `intervals`, where it lists them. */
  listed?: number;
  /** False where the job is too long, too tall or too dear for it. */
  fits: boolean;
}

export interface ProblemJob {
  id: Id;
  height: number;
  after: number[];
  /** As they were given, and not narrowed to a pin. */
  windows: ProblemWindow[];
  kind?: number;
  /** True for a pinned job too. */
  required?: boolean;
  pin?: { machine?: number; start?: number };
}

/** An instance as the solver understood it: defaults filled in, every form turned into windows. */
export interface Problem {
  objective: Objective;
  /** Three-field notation; `_j` and `_ij` are subscripts. */
  notation: string;
  /** The same in plain words. */
  summary: string;
  /** A name for each machine; none where their number is the objective. */
  machines: string[];
  capacity: number;
  budget: number | number[] | null;
  preemptive: boolean;
  /** The greatest common divisor of the times. */
  step: number;
  /** Whether two jobs can run on one machine at once. */
  heights: boolean;
  resumable: boolean;
  /** The distinct calendars, each as its closed periods in order, hours included, up to the horizon. */
  calendars: [start: number, end: number][][];
  /** Each machine's index into `calendars`; empty where there is only one. */
  calendarIndices: number[];
  /** By the jobs' `kind`; `null` where there are none. `first` holds earliest starts. */
  changeovers: { times: number[][]; first: number[] } | null;
  jobs: ProblemJob[];
  edges: { id: Id; from: string; to: string; weight: number; cost: number }[];
  warnings: string[];
}

/** Where in an instance a fault lies: the job's (or edge's) position, and the field. */
export interface Place {
  job?: number;
  field?: string;
}
