/** Decides which column holds which field, or asks. */

import { MAX_COLUMNS } from '../limits';
import { grouped, listOf, quote } from '../words';
import { type Choice, OFFERED, positionOf } from './choices';
import { checkSize, Fault, isBlank, isValue, type Row, textOf, tooMany } from './grid';
import {
  areEnough,
  type Field,
  isQuantity,
  type Meaning,
  nearestName,
  readHeader,
} from './headers';
import { type Layout, sameText } from './layout';

export interface Column extends Meaning {
  index: number;
  /** For messages: `column "Due"`. */
  label: string;
  /** The column with the times of day, where this one has only the dates. */
  clock?: number;
}

const PREVIEW_ROWS = 5;

/** The place of a cell, for a message. */
export function whereIs(layout: Layout, row: Row, column?: Column): string {
  return `${layout.turned ? 'Column' : 'Row'} ${row.number}${column ? `, ${column.label}` : ''}`;
}

const nameOf = ({ header }: Layout, index: number) =>
  isBlank(header[index]) ? index + 1 : quote(textOf(header[index]));

/** The columns that hold anything. */
function usedColumns({ header, body }: Layout): number[] {
  const used: boolean[] = [];
  for (const cells of [header, ...body.map((row) => row.cells)])
    for (let i = 0; i < cells.length; i++) used[i] ||= !isBlank(cells[i]);
  return used.flatMap((isUsed, i) => (isUsed ? [i] : []));
}

function ask(cause: string, layout: Layout, used: number[]): Fault {
  const { header, body } = layout;
  const all = Array.from({ length: Math.min((used.at(-1) ?? 0) + 1, 200) }, (_, i) => i);
  const found = used
    .slice(0, 13)
    .map((i) =>
      header.length > 0 ? nameOf(layout, i) : `${i + 1} (${quote(body[0]?.cells[i] ?? '')}, …)`,
    );
  return new Fault(
    `${cause} The columns are ${listOf([...found, ...used.slice(13)])}. Say which is which, by header or by position from 1, like --columns release=1,deadline=2,length=3. The fields are ${listOf(OFFERED)}.`,
    {
      kind: 'columns',
      columns: all.map((i) => textOf(header[i]) || `Column ${i + 1}`),
      rows: body.slice(0, PREVIEW_ROWS).map(({ cells }) => all.map((i) => String(cells[i] ?? ''))),
      fields: [...OFFERED],
    },
  );
}

/** "Start date" beside "Start time". */
function joinHalves(first: Column, second: Column, { header, body }: Layout): boolean {
  if (first.clock !== undefined || (first.field !== 'release' && first.field !== 'deadline'))
    return false;
  const stem = ({ index }: Column) => textOf(header[index]).replace(/date|time/i, '');
  if (!sameText(stem(first), stem(second))) return false;
  const sample = ({ index }: Column) =>
    textOf(body.find(({ cells }) => !isBlank(cells[index]))?.cells[index]);
  const isClock = (column: Column) => isClockText(sample(column));
  const [date, clock] = isClock(first) ? [second, first] : [first, second];
  if (isClock(date) || !isClock(clock) || sample(date).includes(':')) return false;
  Object.assign(first, { index: date.index, label: date.label, clock: clock.index });
  return true;
}

/** A loose name counts only where the cells bear it out: a "Subject" that repeats is no id. */
function suits({ field }: Meaning, index: number, body: Row[]): boolean {
  const cells = body.map((row) => textOf(row.cells[index])).filter(Boolean);
  if (field === 'id') return new Set(cells).size === cells.length;
  return !isQuantity(field) || cells.slice(0, PREVIEW_ROWS).some(isValue);
}

function warnOfIgnored(
  layout: Layout,
  ignored: number[],
  read: Set<Field>,
  warnings: string[],
): void {
  if (ignored.length === 0) return;
  const names = ignored.map((index, i) => {
    const header = i < 30 ? textOf(layout.header[index]) : '';
    const field = readHeader(header)?.field;
    const near = !field && nearestName(header);
    const note =
      field && read.has(field)
        ? ` (${field} is read from another)`
        : near
          ? ` (did you mean "${near}"?)`
          : '';
    return nameOf(layout, index) + note;
  });
  warnings.push(
    `Ignored the ${layout.turned ? 'row' : 'column'}${names.length > 1 ? 's' : ''} ${listOf(names, 30)}.`,
  );
}

export function findColumns(layout: Layout, choices: Choice[], warnings: string[]): Column[] {
  const { header, body, turned } = layout;
  const used = usedColumns(layout);
  if (used.length > MAX_COLUMNS) throw tooMany(`${grouped(MAX_COLUMNS)} columns`);
  const at = (index: number, meaning: Meaning): Column => ({
    ...meaning,
    index,
    label: `${turned ? 'row' : 'column'} ${nameOf(layout, index)}`,
  });

  const chosen = choices.map((choice) => {
    const position = positionOf(choice);
    const index =
      position === undefined
        ? header.findIndex((cell) => sameText(cell, choice.column))
        : position - 1;
    if (index < 0 || index > (used.at(-1) ?? 0))
      throw ask(`There is no column ${quote(choice.column)}.`, layout, used);
    // An unknown header may still give the unit: "Dauer (min)".
    const own = readHeader(textOf(header[index]).replace(/^[^([]*/, 'length '));
    return at(index, {
      ...choice.meaning,
      unit: choice.meaning.unit ?? readHeader(header[index])?.unit ?? own?.unit,
    });
  });
  const taken = new Set(chosen.map(({ index }) => index));
  if (taken.size < chosen.length)
    throw ask('--columns gives one column to two fields.', layout, used);
  checkSize(0, body.length * used.length);
  const known = used.flatMap((index) => {
    const meaning = taken.has(index) ? undefined : readHeader(header[index]);
    return meaning && (!meaning.loose || suits(meaning, index, body)) ? [at(index, meaning)] : [];
  });

  const byField = new Map<string, Column>();
  for (const column of [
    ...chosen,
    ...known.filter(({ loose }) => !loose),
    ...known.filter(({ loose }) => loose),
  ]) {
    const key = JSON.stringify([column.field, column.machine]);
    const earlier = byField.get(key);
    if (earlier) joinHalves(earlier, column, layout);
    else byField.set(key, column);
  }
  const columns = [...byField.values()].filter(
    ({ field }) => field !== 'date' || needsDates(byField.values(), body),
  );
  const fields = new Set(columns.map(({ field }) => field));
  if (!areEnough(fields)) {
    const cause =
      header.length > 0 || chosen.length > 0
        ? 'No column is known to hold the length or the deadline.'
        : 'The table has no header.';
    throw ask(cause, layout, used);
  }

  for (const { field, label, loose } of columns)
    if (loose && field !== 'id' && field !== 'date')
      warnings.push(`Read the ${label} as the field "${field}".`);

  const [corner = 0] = used;
  const unnamed = header.length > 0 && isBlank(header[corner]) && !taken.has(corner);
  if (unnamed && !fields.has('id') && (turned || body.some(({ cells }) => !isValue(cells[corner]))))
    columns.push(at(corner, { field: 'id', loose: true }));
  const read = new Set(columns.flatMap(({ index, clock }) => [index, clock]));
  warnOfIgnored(
    layout,
    used.filter((index) => !read.has(index)),
    fields,
    warnings,
  );
  return columns;
}

/** A "Date" column matters only beside times of day. */
function needsDates(columns: Iterable<Column>, body: Row[]): boolean {
  return [...columns].some(
    ({ field, index }) =>
      (field === 'release' || field === 'deadline') &&
      body.slice(0, PREVIEW_ROWS).some(({ cells }) => isClockText(textOf(cells[index]))),
  );
}

const isClockText = (text: string) => /^(\d\d?(:\d\d| ?[ap]\.?m)|PT)/i.test(text);
