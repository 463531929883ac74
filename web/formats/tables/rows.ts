/** Sorts the rows that are jobs from those that are not: units, totals, notes, repeated headers. */
import { TOTAL_LABEL } from '../names';
import { listOf, quote } from '../words';
import { type Column, whereIs } from './columns';
import { type Cell, Fault, filled, isBlank, isValue, type Row, textOf } from './grid';
import { isQuantity, isTime, readUnit } from './headers';
import type { Layout } from './layout';
import { possibleValues } from './numbers';
import type { Habits } from './settings';
import { readFlag } from './spellings';

/** A separator inside a cell without quotes moves every later cell: that must never pass. */
function checkWidth(row: Row, layout: Layout, columns: Column[], separator: string): void {
  const { header } = layout;
  if (row.cells.length <= header.length) return;
  const last = header.findLastIndex((cell) => !isBlank(cell));
  const beyond = filled(row.cells.slice(last + 1));
  const inNotes =
    !columns.some(({ index, strength }) => index === last && strength > 0) &&
    /^\p{L}/u.test(textOf(row.cells[last]));
  if (inNotes)
    row.cells = [...row.cells.slice(0, last), filled(row.cells.slice(last)).join(separator)];
  if (beyond.length === 0 || inNotes) return;
  const sign = separator === ' ' ? 'a space' : quote(separator);
  throw new Fault(
    `${whereIs(layout, row)} has more cells than the header: ${quote(textOf(beyond[0]))} is in no column. Put quotes around a cell that holds ${sign}, or give the column a header.`,
  );
}

/** A row of units under the header gives them to the columns. */
function takeUnits(row: Row | undefined, columns: Column[]): boolean {
  const texts = columns
    .filter(({ field }) => isQuantity(field))
    .map(({ index }) => textOf(row?.cells[index]));
  const isUnit = (text: string) => readUnit(text) !== undefined || /^([([].*[)\]]|-)$/.test(text);
  const id = columns.find(({ field }) => field === 'id');
  const named = id && !/^(|-|units?|[([].*)$/i.test(textOf(row?.cells[id.index]));
  if (named || !texts.some(isUnit) || texts.some((text) => /\d/.test(text))) return false;
  for (const column of columns) column.unit ??= readUnit(textOf(row?.cells[column.index]));
  return true;
}

/** Whether a cell is the sum of the cells above it, with either decimal mark. */
function isSum(cell: Cell | undefined, above: Row[], index: number): boolean {
  return possibleValues(cell).some((total, mark) => {
    const sum = above.reduce(
      (sofar, { cells }) => sofar + (possibleValues(cells[index])[mark] || 0),
      0,
    );
    return total !== 0 && Math.abs(sum - total) <= 1e-6 * Math.abs(total);
  });
}

function totalsTest(body: Row[], columns: Column[]): (row: Row, position: number) => boolean {
  const id = columns.find(({ field }) => field === 'id');
  const amounts = columns.filter(({ field }) => isQuantity(field));
  const isLabel = (cell: Cell | undefined) =>
    typeof cell === 'string' && TOTAL_LABEL.test(textOf(cell).replace(/(?<=total) .*/i, ''));
  let sumsTried = 0;
  return (row, position) => {
    const { cells } = row;
    const name = id && cells[id.index];
    const labelled =
      isLabel(name) || (isBlank(name) && isLabel(cells.find((cell) => !isBlank(cell))));
    if (!labelled && (position < body.length - 1 || position < 2)) return false;
    const above = sumsTried++ < 20 ? body.slice(0, position) : [];
    const given = amounts.filter(({ index }) => !isBlank(cells[index]));
    const sums = given.filter(({ index }) => isSum(cells[index], above, index));
    const lacks = ({ index }: Column) => isBlank(cells[index]) && !isBlank(body[0]?.cells[index]);
    // A job may be called "Total": it has all its cells then, and none is a sum.
    if (labelled)
      return (
        !id ||
        isBlank(name) ||
        sums.length > 0 ||
        amounts.some((column) => isTime(column.field) && lacks(column)) ||
        isLoneTotal(row, body, position)
      );
    const lacking = columns
      .filter(lacks)
      .filter(({ index }) => above.every((other) => !isBlank(other.cells[index])));
    // Under a label in any other language, one sum alone could be chance.
    const enough = isBlank(name) ? 1 : 2;
    return given.length >= enough && sums.length === given.length && lacking.length > 0;
  };
}

/** A last row that says exactly "Total" is one, even where its sums are of durations or out of date. */
function isLoneTotal({ cells }: Row, body: Row[], position: number): boolean {
  return (
    position > 0 &&
    position === body.length - 1 &&
    cells.some((cell) => TOTAL_LABEL.test(textOf(cell)))
  );
}

/** A heading between the jobs, or a task that nobody has planned: several times are all left empty. */
function untimedTest(columns: Column[]): (row: Row) => boolean {
  const times = columns.filter(({ field }) => isTime(field));
  const needed = columns.filter(({ field }) => field === 'all day' || field === 'required');
  if (times.length < 2 || times.some(({ machine }) => machine !== undefined)) return () => false;
  return ({ cells }) =>
    times.every(({ index }) =>
      /^([-–—]?|tb[acd]|off|leave|holiday|closed)$/i.test(textOf(cells[index])),
    ) && !needed.some(({ index }) => readFlag(textOf(cells[index])));
}

/** In a project tool's outline, the rows above a deeper level. They stay where links may name them. */
function summaryRows(rows: Row[], header: Cell[], columns: Column[]): Row[] {
  const index = header.findIndex((cell) => /^outline[ _]?level$/i.test(textOf(cell)));
  if (
    index < 0 ||
    columns.some(({ field, profile }) => field === 'after' && profile.kind !== 'empty')
  )
    return [];
  const levelOf = (row: Row | undefined) => Number(row?.cells[index]);
  return rows.filter((row, i) => levelOf(rows[i + 1]) > levelOf(row));
}

export function jobRows(
  layout: Layout,
  all: Column[],
  { separator, literal }: Habits,
  warnings: string[],
): Row[] {
  const columns = all.filter(({ field }) => field !== 'extra');
  const { header, turned } = layout;
  const width = filled(header).length;
  const repeatsHeader = ({ cells }: Row) =>
    width > 0 && header.every((cell, i) => textOf(cell) === textOf(cells[i]));
  const isComment = ({ cells }: Row) =>
    /^#(\s|$)/.test(textOf(cells[0])) && !cells.slice(1).some(isValue);
  const body = layout.body.filter((row) => !repeatsHeader(row) && !isComment(row));
  if (takeUnits(body[0], columns)) body.shift();

  // A note is words alone: beside the table, or under it.
  const isNote = ({ cells }: Row) =>
    columns.every(({ index, strength }) => strength === 0 || isBlank(cells[index]));
  const isFootnote = ({ cells }: Row) => {
    const [text, other] = filled(cells);
    return (
      columns.length > 1 &&
      other === undefined &&
      text === cells[0] &&
      /\p{L} |\brows?\b|:$/u.test(textOf(text))
    );
  };
  const notes = body.filter(isNote);
  const rows = body.filter((row) => !isNote(row));
  while (rows.length > 1 && isFootnote(rows.at(-1) as Row)) notes.push(rows.pop() as Row);

  const isTotal = totalsTest(rows, columns);
  const totals = new Set(rows.filter(isTotal));
  const warn = (skipped: Row[], what: string) => {
    const numbers = [...new Set(skipped.map(({ number }) => number))].sort((a, b) => a - b);
    if (numbers.length > 0)
      warnings.push(
        `Skipped ${turned ? 'column' : 'row'}${numbers.length > 1 ? 's' : ''} ${listOf(numbers)}: ${what}.`,
      );
  };
  warn([...totals], 'totals, not a job');
  warn(notes, 'a note, not a job');
  const isUntimed = literal ? () => false : untimedTest(columns);
  const untimed = new Set(rows.filter((row) => !totals.has(row) && isUntimed(row)));
  const id = columns.find(({ field }) => field === 'id');
  const [first] = untimed;
  const example = first && id && textOf(first.cells[id.index]);
  warn([...untimed], `no times at all${example ? `, as for ${quote(example)}` : ''}`);
  const summaries = new Set(literal ? [] : summaryRows(rows, header, columns));
  warn([...summaries], 'a summary of the tasks under it, not a job');
  const jobs = rows.filter((row) => !totals.has(row) && !untimed.has(row) && !summaries.has(row));
  if (separator !== null && width > 0 && !turned)
    for (const row of jobs) checkWidth(row, layout, columns, separator);
  return jobs;
}
