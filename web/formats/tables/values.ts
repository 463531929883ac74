/** Reads the cells of every column that holds quantities. */
import type { Objective, Quantity } from '../../engine/instance';
import { readMoment } from '../times';
import { listOf, quote } from '../words';
import { type Column, setAside } from './columns';
import { type DateOrder, findDateOrder } from './dates';
import { type Cell, Doubt, Fault, type Row, textOf } from './grid';
import { type Field, isQuantity, isTime } from './headers';
import { isNumber, type Mark, type NumberStyle, numberReader, provenMark } from './numbers';
import { pointCells } from './points';
import type { Habits } from './settings';
import { onOneAxis, type TimeColumn } from './time-axis';
import { amountIn, isEmpty, readTime } from './time-cells';
import { runsAll, uses } from './usage';
import { mapWeights } from './weights';

/** A table whose rows are all jobs, and whose columns are known. */
export interface KnownTable {
  rows: Row[];
  columns: Column[];
  where(row: number, column?: Column): string;
}

/** For each column, a value for each row; `undefined` for an empty cell. */
export type Values = Map<Column, (Quantity | undefined)[]>;

function dateOrderOf(table: KnownTable, dated: Map<Column, Cell[]>): DateOrder | undefined {
  function* entries() {
    for (const [column, cells] of dated)
      for (const [row, cell] of cells.entries())
        if (typeof cell === 'string' && cell.length >= 6) yield { text: textOf(cell), row, column };
  }
  const hinted = table.columns.find(({ dateOrder }) => dateOrder)?.dateOrder;
  return hinted ?? findDateOrder(entries(), ({ row, column }) => table.where(row, column));
}

function readValues(table: KnownTable, habits: Habits, objective: Objective, warnings: string[]) {
  // The "from" and "to" of a graph are names.
  const times = objective !== 'matching';
  const wanted = table.columns.filter(({ field }) =>
    isTime(field) || field === 'date' ? times : isQuantity(field),
  );
  const dated = times ? pointCells(table, habits, warnings) : new Map<Column, Cell[]>();
  const cells = new Map(
    wanted.map((column) => [
      column,
      dated.get(column) ?? table.rows.map((row) => row.cells[column.index] ?? ''),
    ]),
  );
  const amounts = (column: Column) => cells.get(column)?.map(amountIn) ?? [];
  let proven: { mark: Mark | undefined } | undefined;
  const style: NumberStyle = {
    stated: habits.decimal,
    separator: habits.separator,
    warnings,
    proven() {
      proven ??= { mark: provenMark(wanted.flatMap(amounts)) };
      return proven.mark;
    },
  };
  const dateOrder = habits.dateOrder ?? dateOrderOf(table, dated);
  const order = dateOrder ?? 'dmy';

  const values: Values = new Map();
  const timeColumns: TimeColumn[] = [];
  for (const [column, own] of cells) {
    const readNumber = numberReader(() => amounts(column), style);
    const where = (row: number) => () => table.where(row, column);
    if (isTime(column.field) || column.field === 'date')
      timeColumns.push({
        column,
        times: own.map((cell, row) => readTime(cell, column, order, readNumber, where(row))),
        cite: (row) => `${table.where(row, column)}: ${quote(textOf(own[row]))}`,
      });
    else {
      if (column.field === 'weight')
        column.weights = mapWeights(
          column,
          own,
          habits.weights,
          uses(objective, 'weight') ? warnings : [],
        );
      const read = (cell: Cell, row: number) =>
        column.weights?.get(textOf(cell)) ?? readNumber(cell, where(row));
      values.set(
        column,
        own.map((cell, row) => (isEmpty(textOf(cell)) ? undefined : read(cell, row))),
      );
    }
  }

  const days = timeColumns.find(({ column }) => column.field === 'date');
  const undated = days?.times.findIndex((time) => time && time.kind !== 'date') ?? -1;
  if (undated >= 0)
    throw new Fault(`${days?.cite(undated)} is not a date. Write it like 2026-03-13.`);
  const axis = timeColumns.filter((column) => column !== days);
  const reading = { literal: habits.literal, fills: !runsAll(objective) };
  for (const [i, placed] of onOneAxis(axis, days?.times ?? [], reading, warnings).entries())
    values.set((axis[i] as TimeColumn).column, placed);
  if (!habits.literal) checkStart(values, habits);
  return { values, readNumber: numberReader(() => [], style), dateOrder };
}

/** Deadlines that are dates, and working hours, need a day on which the work begins. */
function checkStart(values: Values, { hours }: Habits): void {
  const of = (field: Field) =>
    [...values].flatMap(([column, own]) =>
      column.field === field ? own.filter((value) => value !== undefined) : [],
    );
  if (of('release').length > 0) return;
  const [sample] = of('deadline')
    .filter((value) => typeof value === 'string' && readMoment(value))
    .sort();
  if (sample === undefined && !(hours && of('length').length > 0)) return;
  throw new Fault(
    `The ${sample ? 'deadlines are dates' : 'table has working hours'}, but no job has a release, so nothing says when work can begin. Say when, like --start "${String(sample ?? '2027-03-15').slice(0, 8)}01 08:00", or name a column with --columns release=COLUMN.`,
    { kind: 'start', sample: String(sample ?? '') },
  );
}

/** A column that the objective has no use for is read if it can be, and is otherwise only kept. */
export function readUsedValues(
  table: KnownTable,
  habits: Habits,
  objective: Objective,
  warnings: string[],
) {
  const timed = table.columns.some(({ field }) => field === 'length');
  const unused = table.columns.filter(({ field }) =>
    field === 'deadline'
      ? timed && !uses(objective, field)
      : field === 'cost' || (isQuantity(field) && !uses(objective, field)),
  );
  const attempt = () => {
    const own: string[] = [];
    const read = readValues(table, habits, objective, own);
    warnings.push(...own);
    return read;
  };
  try {
    return attempt();
  } catch (error) {
    const needed = (column: Column) =>
      column.field === 'cost' && habits.budgeted && uses(objective, 'cost');
    const spare = unused.filter(
      (column) =>
        !needed(column) &&
        (column.field !== 'cost' || column.profile.given.some((text) => !isNumber(text))),
    );
    if (spare.length === 0 || !(error instanceof Fault || error instanceof Doubt)) throw error;
    for (const column of spare) setAside(column);
    warnings.push(
      `Only kept the ${listOf(spare.map(({ label }) => label))}, for which this problem has no use.`,
    );
    return attempt();
  }
}
