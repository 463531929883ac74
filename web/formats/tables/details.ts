/** What a table says of a job beside its times: its order, whether it must run, its pin, its other cells. */
import type { Id, Job, Objective } from '../../engine/instance';
import { groupBy } from '../../support/collections';
import { readName } from '../names';
import { readDuration, writeClock } from '../times';
import { quote } from '../words';
import { columnOf } from './columns';
import { type Cell, Fault, isBlank, textOf } from './grid';
import type { Field } from './headers';
import { readLinks } from './links';
import type { Machines } from './machines';
import { type Grouping, idsIn } from './repeats';
import { readFlag } from './spellings';
import type { KnownTable, Values } from './values';

/** Sets the fields that a job has one value of, however many rows it has. */
export function addDetails(
  jobs: Job[],
  { groups }: Grouping,
  table: KnownTable,
  values: Values,
  machines: Machines,
): void {
  const plain = (field: Field) => {
    const column = columnOf(table, field);
    return (column && values.get(column)) ?? [];
  };
  const flags = columnOf(table, 'required');
  const required = (flags ? table.rows : []).map(({ cells }, row) => {
    const text = textOf(cells[flags?.index ?? 0]);
    const flag = readFlag(text);
    if (flag !== undefined) return flag || undefined;
    throw new Fault(
      `${table.where(row, flags)}: ${quote(text)} is neither yes nor no. Write yes, or leave the cell empty.`,
    );
  });
  const set = <T>(field: Field, cells: (T | undefined)[], put: (job: Job, value: T) => Job) => {
    if (!columnOf(table, field)) return;
    for (const [position, { id, rows }] of groups.entries()) {
      const [first, ...rest] = rows.filter((row) => cells[row] !== undefined);
      if (first === undefined) continue;
      const other = rest.find((row) => cells[row] !== cells[first]);
      if (other !== undefined)
        throw new Fault(
          `${table.where(other, columnOf(table, field))}: ${cells[other]} differs from the ${field} ${cells[first]} in an earlier row of job ${quote(id)}. A job has one ${field}.`,
        );
      const job = jobs[position] as Job;
      Object.assign(job, put(job, cells[first] as T));
    }
  };
  set('height', plain('height'), (_, height) => ({ height }));
  set('required', required, () => ({ required: true }));
  set('kind', idsIn(table, 'kind'), (_, kind) => ({ kind }));
  set('pin machine', machines.pins, (_, machine) => ({ pin: { machine } }));
  set('pin start', plain('pin start'), ({ pin }, start) => ({ pin: { ...pin, start } }));
}

/** A job with steps is due, and counts, at its last. */
function chainSteps(jobs: Job[], { groups }: Grouping, objective: Objective): void {
  for (const [position, group] of groups.entries()) {
    if (group.chain?.[0] !== group) continue;
    const steps = jobs.slice(position, position + group.chain.length);
    const last = steps.at(-1) as Job;
    for (const field of ['deadline', 'weight'] as const) {
      const value = steps.findLast((step) => field in step)?.[field];
      if (value !== undefined && last.length !== undefined) last[field] = value;
    }
    for (const [i, step] of steps.slice(0, -1).entries()) {
      if (step.length !== undefined) delete step.deadline;
      if (objective === 'completion') step.weight = 0;
      (steps[i + 1] as Job).after = [step.id as Id];
    }
  }
}

export function addOrder(
  jobs: Job[],
  grouping: Grouping,
  table: KnownTable,
  objective: Objective,
): void {
  chainSteps(jobs, grouping, objective);
  const { names, groups } = grouping;
  const [after, before] = [readLinks(table, 'after', names), readLinks(table, 'before', names)];
  if (after.length + before.length === 0) return;
  const positions = groupBy(groups.keys(), (position) =>
    String(names[groups[position]?.rows[0] ?? 0]),
  );
  const idAt = (position: number) => groups[position]?.id ?? position + 1;
  const wait = (position: number, ids: Id[]) => {
    const job = jobs[position] as Job;
    if (ids.length > 0) job.after = [...new Set([...(job.after ?? []), ...ids])];
  };
  for (const [position, { rows }] of groups.entries())
    for (const row of rows) {
      wait(
        position,
        (after[row] ?? []).flatMap((name) => positions.get(String(name))?.map(idAt) ?? [name]),
      );
      for (const name of before[row] ?? []) {
        const later = positions.get(String(name));
        if (!later)
          throw new Fault(
            `${table.where(row, columnOf(table, 'before'))}: ${quote(name)} is not the name of a job. Mend it, or remove it.`,
          );
        for (const other of later) wait(other, [idAt(position)]);
      }
    }
}

/** A workbook's dates and times arrive as ISO text, which is not how their owner saw them. */
function shown(cell: Cell | undefined, workbook: boolean): string {
  const text = readName(String(cell));
  if (!workbook) return text;
  const seconds = /^PT[\dHMS.]+$/.test(text) ? readDuration(text) : null;
  return seconds === null
    ? text.replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d):00$/, '$1 $2')
    : writeClock(seconds);
}

/** `headers` names each column. Where a job's rows differ, it gets all that they say. */
export function addExtra(
  jobs: Job[],
  { groups }: Grouping,
  table: KnownTable,
  headers: Map<number, string>,
  workbook: boolean,
): void {
  const kept = new Set(
    table.columns
      .filter(({ field }) => field === 'extra')
      .flatMap(({ index, clock }) => [index, clock]),
  );
  const columns = [...headers].filter(([index]) => kept.has(index));
  for (const [position, { rows }] of columns.length > 0 ? groups.entries() : []) {
    const entries = columns.flatMap(([index, header]) => {
      const cells = rows
        .map((row) => table.rows[row]?.cells[index])
        .filter((cell) => !isBlank(cell));
      const texts = new Set(cells.map((cell) => shown(cell, workbook)));
      return texts.size > 0 ? [[header, [...texts].join('; ')]] : [];
    });
    if (entries.length > 0) (jobs[position] as Job).extra = Object.fromEntries(entries);
  }
}
