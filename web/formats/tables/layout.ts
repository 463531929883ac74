/** Finds the header of a table, and which way round the table lies. */
import {
  type Cell,
  checkSize,
  filled,
  HEAD_ROWS,
  isBlank,
  isValue,
  type Row,
  textOf,
} from './grid';
import { areEnough, fieldsIn, readHeader, withoutLetteredJobs } from './headers';

/** One job a row, whichever way the file had them. */
export interface Layout {
  /** Empty where the table has none. */
  header: Cell[];
  body: Row[];
  /** The file had one job a column. */
  turned: boolean;
  /** Each of the file's rows has become one for each of its days, so names repeat. */
  recurring?: boolean;
}

/** A job may well be called "d" or "p", so longer names count first; then the share that is known. */
function rate(labels: Cell[]): number {
  const fields = fieldsIn(labels);
  if (!areEnough(fields)) return 0;
  const long = fieldsIn(labels.filter((label) => textOf(label).length > 1));
  return long.size + fields.size / (filled(labels).length + 0.5);
}

/** The position of the row that names most fields, or -1. */
function bestHeader(rows: Row[]): number {
  const scores = rows.slice(0, HEAD_ROWS).map(({ cells }) => {
    const { size } = fieldsIn(cells);
    const comment = textOf(cells[0]).startsWith('#');
    return size && size - (comment ? 0.25 : 0) - (cells.some(isValue) ? 0.5 : 0);
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : -1;
}

const firstFilled = ({ cells }: Row) => cells.findIndex((cell) => !isBlank(cell));

/** The rows of a table with one job a column, and the column of their labels. */
function labelled(rows: Row[]): { lines: Row[]; column: number } | undefined {
  const wide = rows.slice(0, HEAD_ROWS).filter(({ cells }) => filled(cells).length > 1);
  const top = wide.findIndex((row) => readHeader(row.cells[firstFilled(row)]));
  const first = wide[top];
  if (!first || rows.length > HEAD_ROWS) return undefined;
  const column = firstFilled(first);
  // The jobs' names may stand beside an empty corner.
  const above = wide[top - 1];
  return { lines: wide.slice(above && isBlank(above.cells[column]) ? top - 1 : top), column };
}

function turn(lines: Row[], column: number): Layout {
  const width = Math.max(...lines.map(({ cells }) => cells.length));
  checkSize(width, width * lines.length);
  const across = (i: number) => lines.map(({ cells }) => cells[i] ?? '');
  const body: Row[] = [];
  for (let i = column + 1; i < width; i++) body.push({ number: i + 1, cells: across(i) });
  return {
    header: across(column),
    body: body.filter(({ cells }) => !cells.every(isBlank)),
    turned: true,
  };
}

const below = (rows: Row[], top: number): Layout => ({
  header: rows[top]?.cells ?? [],
  body: rows.slice(top + 1),
  turned: false,
});

/** The layout that the known names of fields show, if they show one. */
function knownLayout(rows: Row[]): Layout | undefined {
  const top = bestHeader(rows);
  const header = rows[top]?.cells ?? [];
  // Among values, a lone "d" or "End" is a job's name.
  const across = header.some(isValue) && fieldsIn(header).size < 2 ? 0 : rate(header);
  const { lines = [], column = 0 } = labelled(rows) ?? {};
  const labels = lines.map(({ cells }) => cells[column] ?? '');
  const mostlyKnown =
    2 * withoutLetteredJobs(labels).filter(readHeader).length > filled(labels).length;
  const oneOfEach = fieldsIn(labels).size > 1 || lines.length === 1 || labels.includes('');
  if (mostlyKnown && oneOfEach && rate(labels) > across) return turn(lines, column);
  return across > 0 ? below(rows, top) : undefined;
}

export const hasKnownHeader = (rows: Row[]) => knownLayout(rows) !== undefined;

/** With too few names to go by: titles are narrow, and a header holds no values. */
function layoutByShape(rows: Row[]): Layout {
  const best = bestHeader(rows);
  const { cells: named = [] } = rows[best] ?? {};
  if (fieldsIn(named).size > 1 && !named.some(isValue)) return below(rows, best);
  const head = rows.slice(0, HEAD_ROWS).map(({ cells }) => filled(cells));
  const widest = Math.max(...head.map((cells) => cells.length));
  const isWide = (cells: Cell[]) => 2 * cells.length > widest;
  const first = head.findIndex((cells) => {
    const values = cells.filter(isValue).length;
    return (
      values > 0 &&
      (isWide(cells)
        ? 3 * values >= cells.length || values > 1 || /\d:\d\d/.test(cells.join())
        : values === cells.length)
    );
  });
  const top = first < 0 ? head.findIndex(isWide) : head.slice(0, first).findLastIndex(isWide);
  return top < 0 ? { header: [], body: rows.slice(first), turned: false } : below(rows, top);
}

export const sameText = (a: Cell | undefined, b: Cell | undefined) =>
  textOf(a).toLowerCase() === textOf(b).toLowerCase();

/** `named` are the headers that the reader has pointed out. */
export function findLayout(rows: Row[], named: string[]): Layout {
  const holdsNamed = (cells: Cell[]) =>
    named.length > 0 && named.every((name) => cells.some((cell) => sameText(cell, name)));
  const top = rows.slice(0, HEAD_ROWS).findIndex(({ cells }) => holdsNamed(cells));
  const known = knownLayout(rows);
  if (known && (named.length === 0 || holdsNamed(known.header))) return known;
  if (top >= 0) return below(rows, top);
  const lines = rows.length > HEAD_ROWS ? [] : rows.filter(({ cells }) => filled(cells).length > 1);
  if (holdsNamed(lines.map(({ cells }) => cells[0] ?? ''))) return turn(lines, 0);
  return known ?? layoutByShape(rows);
}
