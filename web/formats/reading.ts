/** What the readers are asked and what they answer: plain data, since they load as a script apart. */
import type { Instance, Objective, Quantity } from '../engine/instance';

export const ROW_READINGS = ['alternatives', 'separate', 'steps'] as const;
export type RowReading = (typeof ROW_READINGS)[number];

export interface ParseOptions {
  /**
   * For each role, a header, a position from 1 or "none"; or as text, "release=Llegada,length=3".
   * The role `extra` keeps a column out of the problem, and may be repeated in the text.
   */
  columns?: Record<string, string | number> | string;
  dateOrder?: 'dmy' | 'mdy';
  /** A sheet's name, or its position from 1. */
  sheet?: string | number;
  /** What rows that share a name are. */
  rows?: RowReading;
  /** "rank" where 1 counts most, "value" where it counts least, or words: "High=5,Low=1". */
  weights?: Record<string, number> | string;
  /** When the jobs without a release may begin. */
  start?: string;
  /** These stand in place of what a table says or suggests. */
  objective?: Objective;
  machines?: number | string[];
  capacity?: Quantity;
  budget?: Instance['budget'];
  /** For a table that neither states nor names its own. */
  defaults?: Pick<Instance, 'objective' | 'machines' | 'capacity'>;
}

/** What only the person who has the file can settle. */
export type Question =
  | {
      kind: 'columns';
      columns: string[];
      rows: string[][];
      fields: string[];
      /** The doubt, in words that name no flag. */
      cause: string;
      /** The likeliest role of each column; `extra` where it has none. */
      roles: string[];
    }
  | { kind: 'dateOrder'; sample: string }
  | { kind: 'sheet'; sheets: string[] }
  | { kind: 'rows'; sample: string; readings: RowReading[] }
  | { kind: 'weights'; column: string; words: string[] }
  /** `sample` is the earliest deadline. */
  | { kind: 'start'; sample: string }
  /** The table has both deadlines and an order among its jobs. */
  | { kind: 'objective'; objectives: Objective[] };

/** Where a table's jobs came from. */
export interface Origins {
  /** "Row" or, for a table with one job a column, "Column". */
  line: string;
  /** For each job, the numbers of its rows. */
  numbers: number[][];
  /** For each field, its place in a row: `column "Due"`. */
  fields: Record<string, string>;
}

export interface UnderstoodColumn {
  /** Different for each column. */
  header: string;
  /** From 1. */
  position?: number;
  /** `null` for a column that is kept in `extra`. */
  field: string | null;
  /** The word for this reading in the option `columns`. */
  role?: string;
  /** The seconds in 1, where bare numbers have a unit. */
  unit?: number;
  /** The weight that each word or rank was given. */
  weights?: Record<string, number>;
}

/** How a table was understood. */
export interface Understanding {
  /** "40 talks at fixed times, 15 to 16 March, named by Talk; 1 machine; most jobs on time". */
  sentence: string;
  /** Its first part, which is about the jobs. */
  about: string;
  /** In the table's order. */
  columns: UnderstoodColumn[];
  /** The instance's fields that the table itself sets, such as `objective` or `machines`. */
  stated: (keyof Instance)[];
  /** The first rows. */
  preview: string[][];
  /** Where rows share a name. `settled` is false if neither the table nor an option said what they are. */
  repeats?: { sample: string; reading: RowReading; settled: boolean };
}

export interface Parsed {
  instance: Instance;
  warnings: string[];
  /** For a table or a calendar. */
  understood?: Understanding;
}

export interface Table {
  instance: Instance;
  warnings: string[];
  origins: Origins;
  understood: Understanding;
}

export type Reading = Table | { fault: string; question?: Question };

/** An event for a calendar. Its times are ISO 8601, in UTC with a Z or on no particular clock. */
export interface CalendarEntry {
  uid: string;
  summary: string;
  location: string;
  description: string;
  start: string;
  end: string;
}

/** The roles that a column can have, as `columns` takes them, each with its plain words. */
export const ROLES = {
  id: 'Name',
  label: 'Label (may repeat)',
  start: 'Start',
  end: 'End',
  range: 'Start to end',
  date: 'Day',
  release: 'Earliest start',
  deadline: 'Due',
  length: 'Length',
  weight: 'Value or priority',
  required: 'Must do',
  machine: 'Machine or room',
  after: 'Comes after',
  before: 'Comes before',
  kind: 'Kind, for changeovers',
  cost: 'Cost',
  height: 'Share of capacity',
  'pin start': 'Pinned start',
  'pin machine': 'Pinned machine',
  'all day': 'All day',
  extra: 'Only kept',
} as const;
