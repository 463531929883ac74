/**
 * Turns a list of records into a list for each field, which compresses far better, and back. No
 * value, field or order of fields is lost, whatever the records hold.
 */
import { isRecord } from './timings';

export interface Columns {
  /** Each distinct list of field names. */
  shapes: string[][];
  /** The shape of each record. */
  rows: number[];
  /** For each field, its values in the records that have it. */
  columns: [string, unknown[]][];
  /** Where set, every deadline is stored less its record's release and length: a small number. */
  slack?: true;
}

type Row = Record<string, unknown>;

const isSmallWhole = (value: unknown) =>
  Number.isInteger(value) && Math.abs(value as number) < 2 ** 50;
const earliestEnd = ({ release, length }: Row) =>
  (isSmallWhole(release) ? (release as number) : 0) +
  (isSmallWhole(length) ? (length as number) : 0);

/** `null` for what is not a list of records. */
export function toColumns(list: unknown): Columns | null {
  if (!Array.isArray(list) || !list.every(isRecord)) return null;
  const slack = list.every(({ deadline }) => deadline === undefined || isSmallWhole(deadline));
  const shapes = new Map<string, number>();
  const columns = new Map<string, unknown[]>();
  const rows = list.map((record) => {
    const entries = Object.entries(record).filter(([, value]) => value !== undefined);
    for (const [field, value] of entries) {
      const column = columns.get(field) ?? [];
      column.push(slack && field === 'deadline' ? (value as number) - earliestEnd(record) : value);
      columns.set(field, column);
    }
    const shape = JSON.stringify(entries.map(([field]) => field));
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    return shapes.get(shape) as number;
  });
  return {
    shapes: [...shapes.keys()].map((shape) => JSON.parse(shape)),
    rows,
    columns: [...columns],
    ...(slack && { slack }),
  };
}

/** Throws where the parts do not fit together. */
export function fromColumns({ shapes, rows, columns, slack }: Columns): Row[] {
  const values = new Map(columns.map(([field, column]) => [field, column.values()]));
  const next = (field: string) => {
    const item = values.get(field)?.next();
    if (!item || item.done) throw new Error('a column is too short');
    return [field, item.value];
  };
  return rows.map((shape) => {
    const record: Row = Object.fromEntries((shapes[shape] as string[]).map(next));
    if (slack && 'deadline' in record)
      record.deadline = (record.deadline as number) + earliestEnd(record);
    return record;
  });
}
