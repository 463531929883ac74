/** A table's cells before any has a meaning, and the error that every step after may raise. */
import { MAX_CELLS, MAX_ROWS } from '../limits';
import type { Question } from '../reading';
import { grouped } from '../words';

/** A number only where a workbook stored one; its dates and durations arrive as ISO text. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet would show it, from 1. */
  number: number;
  cells: Cell[];
}

export interface Grid {
  /** No row is blank. */
  rows: Row[];
  /** `null` for a workbook. */
  separator: string | null;
  /** Whether the first column's names may repeat without merging rows, as a calendar's do. */
  labelled?: boolean;
}

/** A fault that another role for a column may mend. `roles` has the likeliest, by position. */
export class Doubt extends Error {
  constructor(
    cause: string,
    readonly roles: Map<number, string> = new Map(),
    /** What to type; by default, how to name the columns. */
    readonly mend?: string,
  ) {
    super(cause);
  }
}

export class Fault extends Error {
  constructor(
    message: string,
    readonly question?: Question,
  ) {
    super(message);
  }
}

/** How far down a header may be. */
export const HEAD_ROWS = 100;

const INVISIBLE = /[\p{Cf}\0]/gu;

/** A cell's text without what copying adds: full-width forms, special spaces, invisible marks. */
export function textOf(cell: Cell | undefined): string {
  const text = String(cell ?? '');
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text.normalize('NFKC').replace(INVISIBLE, '').replaceAll('−', '-').trim();
}

export const isBlank = (cell: Cell | undefined) => textOf(cell) === '';
export const filled = (cells: Cell[]) => cells.filter((cell) => !isBlank(cell));

/** Whether a cell could be a number, a date or a duration, and so is no header. */
export function isValue(cell: Cell | undefined): boolean {
  return /^[\p{Sc}(+.\s-]{0,4}\d|^PT?\d.*[WDHMS]$|\d:\d\d|\d, \d{4}/u.test(
    textOf(cell).slice(0, 80),
  );
}

export function checkSize(rows: number, cells: number): void {
  if (rows <= MAX_ROWS && cells <= MAX_CELLS) return;
  throw tooMany(rows > MAX_ROWS ? `${grouped(MAX_ROWS)} rows` : `${grouped(MAX_CELLS)} cells`);
}

export const tooMany = (limit: string) =>
  new Fault(
    `The table has more than the limit of ${limit}. Split it, or remove what is not about the jobs.`,
  );

/** A name or a flat list may be written as JSON, which can hold any character. */
export function asJson(text: string): unknown {
  try {
    const value: unknown = /^["[]/.test(text) ? JSON.parse(text) : undefined;
    return Array.isArray(value) && value.some((item) => typeof item === 'object')
      ? undefined
      : value;
  } catch {
    return undefined;
  }
}
