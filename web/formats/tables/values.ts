/** Reads the cells of every column that holds quantities. */
import type { Quantity } from '../../engine/instance';
import { readClock, writeClock } from '../times';
import { quote } from '../words';
import type { Column } from './columns';
import { type DateOrder, findDateOrder } from './dates';
import { type Cell, Fault, type Row, textOf } from './grid';
import { isQuantity, isTime } from './headers';
import {
  type Mark,
  type NumberReader,
  type NumberStyle,
  numberReader,
  provenMark,
} from './numbers';
import { onOneAxis, type TimeColumn } from './time-axis';
import { amountIn, isEmpty, readTime } from './time-cells';

/** A table whose rows are all jobs, and whose columns are known. */
export interface KnownTable {
  rows: Row[];
  columns: Column[];
  where(row: number, column?: Column): string;
}

export interface Habits {
  decimal: Mark | undefined;
  dateOrder: DateOrder | undefined;
  separator: string | null;
}

/** For each column, a value for each row; `undefined` for an empty cell. */
export type Values = Map<Column, (Quantity | undefined)[]>;

function cellsOf({ rows }: KnownTable, { index, clock }: Column): Cell[] {
  if (clock === undefined) return rows.map(({ cells }) => cells[index] ?? '');
  return rows.map(({ cells }) => {
    const seconds = readClock(textOf(cells[clock]));
    return `${textOf(cells[index])} ${seconds === null ? textOf(cells[clock]) : writeClock(seconds)}`;
  });
}

function dateOrderOf(table: KnownTable, dated: Map<Column, Cell[]>): DateOrder {
  function* entries() {
    for (const [column, cells] of dated)
      for (const [row, cell] of cells.entries())
        if (typeof cell === 'string' && cell.length >= 6) yield { text: textOf(cell), row, column };
  }
  const hinted = table.columns.find(({ dateOrder }) => dateOrder)?.dateOrder;
  return hinted ?? findDateOrder(entries(), ({ row, column }) => table.where(row, column));
}

/** `times` is false for a graph, whose "from" and "to" are names. */
export function readValues(
  table: KnownTable,
  habits: Habits,
  times: boolean,
  warnings: string[],
): { values: Values; readNumber: NumberReader } {
  const wanted = table.columns.filter(({ field }) =>
    isTime(field) || field === 'date' ? times : isQuantity(field),
  );
  const cells = new Map(wanted.map((column) => [column, cellsOf(table, column)]));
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
  const dated = new Map(
    [...cells].filter(([{ field }]) => ['release', 'deadline', 'date'].includes(field)),
  );
  const order = habits.dateOrder ?? dateOrderOf(table, dated);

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
    else
      values.set(
        column,
        own.map((cell, row) => (isEmpty(textOf(cell)) ? undefined : readNumber(cell, where(row)))),
      );
  }

  const days = timeColumns.find(({ column }) => column.field === 'date');
  const undated = days?.times.findIndex((time) => time && time.kind !== 'date') ?? -1;
  if (undated >= 0)
    throw new Fault(`${days?.cite(undated)} is not a date. Write it like 2026-03-13.`);
  const axis = timeColumns.filter((column) => column !== days);
  for (const [i, placed] of onOneAxis(axis, days?.times ?? [], warnings).entries())
    values.set((axis[i] as TimeColumn).column, placed);
  return { values, readNumber: numberReader(() => [], style) };
}
