/** Rows that share a name: one job's alternatives, separate jobs, or steps in turn. */
import type { Id } from '../../engine/instance';
import { groupBy } from '../../support/collections';
import { readId } from '../names';
import type { RowReading } from '../reading';
import { columnOf } from './columns';
import { isBlank, textOf } from './grid';
import type { Field } from './headers';
import type { KnownTable } from './values';

export interface Group {
  id: Id | undefined;
  rows: number[];
  /** For a step: the groups of all the steps of its job, in turn. */
  chain?: Group[];
}

export interface Grouping {
  /** Each row's name, or its job's position where it has none. */
  names: Id[];
  groups: Group[];
  /** The rows of each name that has several. */
  repeated: number[][];
}

export function idsIn(table: KnownTable, field: Field): (Id | undefined)[] {
  const column = columnOf(table, field);
  return table.rows.map(({ cells }) =>
    !column || isBlank(cells[column.index]) ? undefined : readId(String(cells[column.index])),
  );
}

/** Steps follow the rows, unless a column numbers them. */
function stepOrder({ columns, rows }: KnownTable): (a: number, b: number) => number {
  const numbers = columns.find(
    ({ field, profile }) =>
      field === 'extra' &&
      profile.kind === 'number' &&
      /^(step|op|seq|stage)/i.test(profile.header),
  );
  const of = (row: number) => Number(textOf(rows[row]?.cells[numbers?.index ?? -1]));
  return (a, b) => of(a) - of(b) || a - b;
}

export function groupRows(table: KnownTable, reading: RowReading): Grouping {
  const ids = idsIn(table, 'id');
  if (reading === 'steps') for (let row = 1; row < ids.length; row++) ids[row] ??= ids[row - 1];
  const byName = [...groupBy(ids.keys(), (row) => ids[row]?.toString() ?? row).values()];
  const repeated = byName.filter((rows) => rows.length > 1);
  const taken = new Set(repeated.length > 0 ? ids.map(String) : []);
  const inTurn = stepOrder(table);
  const groups = byName.flatMap((rows): Group[] => {
    const id = ids[rows[0] ?? 0];
    if (reading === 'alternatives' || rows.length === 1) return [{ id, rows }];
    let count = reading === 'steps' ? 0 : 1;
    const numbered = () => {
      while (taken.has(`${id} (${++count})`));
      return `${id} (${count})`;
    };
    if (reading === 'separate')
      return rows.map((row, i) => ({ id: i ? numbered() : id, rows: [row] }));
    const chain: Group[] = [];
    for (const row of rows.toSorted(inTurn)) chain.push({ id: numbered(), rows: [row], chain });
    return chain;
  });
  if (reading === 'separate') groups.sort((a, b) => (a.rows[0] ?? 0) - (b.rows[0] ?? 0));
  const names: Id[] = ids.map((id) => id ?? 0);
  for (const [position, { rows }] of groups.entries())
    for (const row of rows) names[row] = ids[row] ?? position + 1;
  return { names, groups, repeated };
}
