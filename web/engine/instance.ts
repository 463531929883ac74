/** An instance as people write it. `docs/formats.md` describes each field. */
import type { Objective } from './objective';

export type { Objective };
export type Id = string | number;

/** A number, or text that holds one: a decimal in quotes, a date-time or a duration. */
export type Quantity = number | string;
/** One value for all machines, or a list with an entry for each. */
export type PerMachine<T = Quantity> = T | T[];

export interface Timing {
  release?: PerMachine;
  deadline?: PerMachine;
  length?: PerMachine<Quantity | null>;
  weight?: PerMachine;
  cost?: PerMachine;
}

export interface JobWindow extends Timing {
  machine?: number | string;
}

export interface Job extends Timing {
  id?: Id;
  height?: Quantity;
  after?: Id[];
  intervals?: [Quantity, Quantity][];
  windows?: JobWindow[];
  required?: boolean;
  pin?: Pin;
  /** One of the changeover's `kinds`; the job's id by default. */
  kind?: Id;
  /** Text by name, which the solver ignores. */
  extra?: Record<string, string>;
}

export interface Pin {
  machine?: number | string;
  start?: Quantity;
}

export interface Closed {
  machine?: number | string;
  start: Quantity;
  end: Quantity;
}

export type Weekday = 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun';

export interface Hours {
  machine?: number | string;
  days?: Weekday[];
  /** Clock times. An end at or before the start is on the next day. */
  start: string;
  end: string;
}

export interface ChangeoverMatrix {
  kinds: Id[];
  times: Quantity[][];
  first?: Quantity[];
}

export interface Edge {
  id?: Id;
  from: Id;
  to: Id;
  weight?: Quantity;
  cost?: Quantity;
}

export interface Instance {
  version?: number;
  name?: string;
  objective?: Objective;
  machines?: number | string[];
  capacity?: Quantity;
  budget?: PerMachine;
  preemptive?: boolean;
  hours?: Hours[];
  closed?: Closed[];
  resumable?: boolean;
  changeover?: Quantity | ChangeoverMatrix;
  jobs?: Job[];
  edges?: Edge[];
}
