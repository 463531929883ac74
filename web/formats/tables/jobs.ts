/** Rows to jobs, with their times. */

import type { Edge, Job, JobWindow, Objective, Quantity } from '../../engine/instance';
import { TIMING } from '../fields';
import { CANNOT_RUN, WHOLE_WINDOW } from '../names';
import { quote } from '../words';
import { columnOf } from './columns';
import { checkSize, Fault } from './grid';
import type { Field } from './headers';
import type { Machines } from './machines';
import { type Grouping, idsIn } from './repeats';
import { runsAll } from './usage';
import type { KnownTable, Values } from './values';

const DEFAULTS = { release: 0, deadline: null, length: null, weight: 1, cost: 1 };

function plainValues(table: KnownTable, values: Values, field: Field) {
  const column = columnOf(table, field);
  return (column && values.get(column)) ?? [];
}

/** Each row as a window. */
export function readWindows(table: KnownTable, values: Values, machines: Machines): JobWindow[] {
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

/** Where every job runs there are no windows: a job's rows can only give its length on each machine. */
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
        `${table.where(row, columnOf(table, 'id'))}: ${quote(idsIn(table, 'id')[row])} is also the id in ${table.where(rows[0] ?? 0).toLowerCase()}. Rows share an id only as alternatives, which need deadlines or different machines. Give each job its own id, or say what the rows are with --rows separate or --rows steps.`,
        { kind: 'rows', sample: String(idsIn(table, 'id')[row]), readings: ['separate', 'steps'] },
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

export function buildJobs(
  table: KnownTable,
  windows: JobWindow[],
  { groups }: Grouping,
  machines: Machines,
  objective: Objective,
): Job[] {
  const all = runsAll(objective);
  if (all) checkSize(0, groups.length * machines.names.length);
  return groups.map(({ id, rows }) => {
    const own = rows.map((row) => windows[row] ?? {});
    const timing = all ? withLengthPerMachine(own, rows, table, machines) : withAlternatives(own);
    return id === undefined ? timing : { id, ...timing };
  });
}

/** For matching, where the columns "from" and "to" name an edge's ends. */
export function buildEdges(table: KnownTable, values: Values): Edge[] {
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
  return items as unknown as Edge[];
}
