/** An instance as people write it. `docs/formats.md` describes each field. */

export type Objective = 'throughput' | 'coverage' | 'completion' | 'machines' | 'matching';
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
  jobs?: Job[];
  edges?: Edge[];
}
