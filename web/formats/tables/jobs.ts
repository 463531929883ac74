/** Rows to jobs. Rows that share an id are one job's alternatives. */

import type { Edge, Id, Job, JobWindow, Objective, Quantity } from '../../engine/instance';
import { groupBy } from '../../support/collections';
import { TIMING } from '../fields';
import { CANNOT_RUN, readId, WHOLE_WINDOW } from '../names';
import { quote } from '../words';
import { checkSize, Fault, isBlank } from './grid';
import type { Field } from './headers';
import type { Machines } from './machines';
import { readPredecessors } from './predecessors';
import type { KnownTable, Values } from './values';

const DEFAULTS = { release: 0, deadline: null, length: null, weight: 1, cost: 1 };

const columnOf = ({ columns }: KnownTable, field: Field) =>
  columns.find((column) => column.field === field && column.machine === undefined);

function plainValues(table: KnownTable, values: Values, field: Field) {
  const column = columnOf(table, field);
  return (column && values.get(column)) ?? [];
}

function idsIn(table: KnownTable, field: Field): (Id | undefined)[] {
  const column = columnOf(table, field);
  return table.rows.map(({ cells }) =>
    !column || isBlank(cells[column.index]) ? undefined : readId(String(cells[column.index])),
  );
}

/** Each row as a window. */
function readWindows(table: KnownTable, values: Values, machines: Machines): JobWindow[] {
  const windows = table.rows.map((): Record<string, unknown> => ({}));
  for (const field of TIMING) {
    const plain = plainValues(table, values, field);
    const own = new Map(
      table.columns
        .filter((column) => column.field === field && column.machine !== undefined)
        .map((column) => [column.machine, values.get(column)]),
    );
    const perMachine = own.size > 0 ? machines.names.map((name) => own.get(name)) : [];
    checkSize(0, windows.length * perMachine.length);
    for (const [row, window] of windows.entries()) {
      const shared =
        plain[row] === WHOLE_WINDOW ? undefined : plain[row] === CANNOT_RUN ? null : plain[row];
      const listed = perMachine.some((column) => column?.[row] !== undefined);
      if (listed || (field === 'length' && own.size > 0 && plain[row] === undefined))
        window[field] = perMachine.map(
          (column) =>
            column?.[row] ?? (field === 'length' && column ? null : (shared ?? DEFAULTS[field])),
        );
      else if (shared !== undefined) window[field] = shared;
    }
  }
  for (const [row, machine] of machines.ofRow.entries())
    if (machine !== undefined)
      (windows[row] as JobWindow).machine = Array.isArray(machines.field)
        ? machines.names[machine]
        : machine;
  return windows;
}

function withAlternatives(windows: JobWindow[]): Job {
  const [first = {}] = windows;
  if (windows.length === 1 && first.machine === undefined) return first;
  const job: Job = {};
  for (const field of ['weight', 'cost'] as const) {
    const differs = (window: JobWindow) =>
      field in window && String(window[field]) !== String(first[field]);
    if (!(field in first) || windows.some(differs)) continue;
    job[field] = first[field];
    for (const window of windows) delete window[field];
  }
  const isInterval = ({ release, deadline, ...rest }: JobWindow) =>
    Object.keys(rest).length === 0 &&
    [release, deadline].every((time) => time !== undefined && !Array.isArray(time));
  if (!windows.every(isInterval)) return { windows, ...job };
  return {
    intervals: windows.map(({ release, deadline }) => [release, deadline] as [Quantity, Quantity]),
    ...job,
  };
}

/** Completion time has no windows: a job's rows can only give its length on each machine. */
function withLengthPerMachine(
  windows: JobWindow[],
  rows: number[],
  table: KnownTable,
  { names, ofRow }: Machines,
): Job {
  const { machine: _, ...job } = windows[0] ?? {};
  if (rows.length === 1 && ofRow[rows[0] ?? 0] === undefined) return job;
  const byMachine = new Map<number | undefined, JobWindow | undefined>();
  for (const [i, row] of rows.entries()) {
    if (
      i > 0 &&
      (byMachine.has(ofRow[row]) || byMachine.has(undefined) || ofRow[row] === undefined)
    )
      throw new Fault(
        `${table.where(row, columnOf(table, 'id'))}: ${quote(idsIn(table, 'id')[row])} is also the id in ${table.where(rows[0] ?? 0).toLowerCase()}. Rows share an id only as alternatives, which need deadlines or different machines. Give each job its own id.`,
      );
    byMachine.set(ofRow[row], windows[i]);
  }
  const on = (field: (typeof TIMING)[number], fallback: unknown) =>
    names.map((_name, machine) => {
      const value = byMachine.get(machine)?.[field];
      return (Array.isArray(value) ? value[machine] : value) ?? fallback;
    });
  const lists: Record<string, unknown> = { length: on('length', null) };
  for (const field of ['release', 'weight'] as const)
    if (windows.some((window) => field in window && window[field] !== job[field]))
      lists[field] = on(field, job[field] ?? DEFAULTS[field]);
  return { ...job, ...lists };
}

/** The jobs, and the rows of each. */
export function buildJobs(
  table: KnownTable,
  values: Values,
  machines: Machines,
  objective: Objective,
): { items: Job[]; groups: number[][] } {
  const ids = idsIn(table, 'id');
  const groups = [...groupBy(ids.keys(), (row) => ids[row]?.toString() ?? row).values()];
  const windows = readWindows(table, values, machines);
  const heights = plainValues(table, values, 'height');
  const after = columnOf(table, 'after');
  const known = new Map(
    after && groups.map(([row = 0], i) => ids[row] ?? i + 1).map((id) => [String(id), id]),
  );
  if (objective === 'completion') checkSize(0, groups.length * machines.names.length);

  const items = groups.map((rows) => {
    const id = ids[rows[0] ?? 0];
    const own = rows.map((row) => windows[row] ?? {});
    const timing =
      objective === 'completion'
        ? withLengthPerMachine(own, rows, table, machines)
        : withAlternatives(own);
    const job: Job = id === undefined ? timing : { id, ...timing };
    for (const row of rows) {
      const height = heights[row];
      if (height === undefined) continue;
      if (height !== (job.height ?? height))
        throw new Fault(
          `${table.where(row, columnOf(table, 'height'))}: ${height} differs from the height ${job.height} in an earlier row of job ${quote(id)}. A job has one height.`,
        );
      job.height = height;
    }
    const earlier = after
      ? rows.flatMap((row) => readPredecessors(table.rows[row]?.cells[after.index], known))
      : [];
    if (earlier.length > 0) job.after = [...new Set(earlier)];
    return job;
  });
  return { items, groups };
}

/** For matching, where the columns "from" and "to" name an edge's ends. */
export function buildEdges(
  table: KnownTable,
  values: Values,
): { items: Edge[]; groups: number[][] } {
  const fields = {
    id: idsIn(table, 'id'),
    from: idsIn(table, 'release'),
    to: idsIn(table, 'deadline'),
    weight: plainValues(table, values, 'weight'),
    cost: plainValues(table, values, 'cost'),
  };
  const items = table.rows.map((_, row) =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([field, column]) =>
        column[row] === undefined ? [] : [[field, column[row]]],
      ),
    ),
  );
  return { items: items as unknown as Edge[], groups: table.rows.map((_, row) => [row]) };
}
