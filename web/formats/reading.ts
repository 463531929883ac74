/** What the readers are asked and what they answer: plain data, since they load as a script apart. */
import type { Instance, Objective } from '../engine/instance';

export interface ParseOptions {
  /** For each field, a header or a position from 1; or as text, "release=Llegada,length=3". */
  columns?: Record<string, string | number> | string;
  dateOrder?: 'dmy' | 'mdy';
  /** A sheet's name, or its position from 1. */
  sheet?: string | number;
  /** What a table is read for, in place of what it says or suggests. */
  objective?: Objective;
}

/** What only the person who has the file can settle. */
export type Question =
  | { kind: 'columns'; columns: string[]; rows: string[][]; fields: string[] }
  | { kind: 'dateOrder'; sample: string }
  | { kind: 'sheet'; sheets: string[] };

/** Where a table's jobs came from. */
export interface Origins {
  /** "Row" or, for a table with one job a column, "Column". */
  line: string;
  /** For each job, the numbers of its rows. */
  numbers: number[][];
  /** For each field, its place in a row: `column "Due"`. */
  fields: Record<string, string>;
}

/** How a table was understood. */
export interface Understanding {
  /** "40 talks at fixed times, 15 to 16 March, named by Talk; 1 machine; most jobs on time". */
  sentence: string;
  /** In the table's order. `field` is `null` for a column that is kept in `extra`. */
  columns: { header: string; field: string | null }[];
  /** The instance's fields that the table itself sets, such as `objective` or `machines`. */
  stated: (keyof Instance)[];
}

export interface Table {
  instance: Instance;
  warnings: string[];
  origins: Origins;
}

export type Reading = Table | { fault: string; question?: Question };
