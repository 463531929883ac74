/** A schedule as CSV, with the columns of the table that it was planned from. */
import type { Id, Instance, Job, JobWindow, Problem, Result, ScheduleEntry } from '../engine/types';
import { tidy } from '../support/numbers';
import { toCsv, writeQuantity } from './csv';
import { reasonFor } from './fields';
import { machineName, writeName } from './names';
import type { UnderstoodColumn } from './reading';
import { readDuration, writeDuration } from './times';
import { isWords } from './timings';

/** The instance that was solved and, if it came from a table, that table's columns. */
export interface Owner {
  instance: Instance;
  columns?: UnderstoodColumn[];
}

const PLANNED = ['job', 'machine', 'start', 'end', 'note'];

export const jobsById = ({ jobs = [] }: Instance) =>
  new Map(jobs.map((job, position) => [String(job.id ?? position + 1), job]));

/** The table's columns, less the second half of a date and its time, and then all else in `extra`. */
function ownColumns({ instance, columns = [] }: Owner): UnderstoodColumn[] {
  const own = columns.filter(({ field, header }, i) => {
    if (field === 'all day' || field === 'before' || (field === 'id' && /^job$/i.test(header)))
      return false;
    return !field || columns.findIndex((other) => other.field === field) === i;
  });
  const keys = new Set(instance.jobs?.flatMap(({ extra }) => Object.keys(extra ?? {})));
  for (const { header, field } of own) if (!field) keys.delete(header);
  return [...own, ...[...keys].map((header) => ({ header, field: null }))];
}

/** As a spreadsheet takes a date and a time. */
const writeTime = (time: unknown) =>
  writeQuantity(time)
    .replace(/T00:00:00$/, '')
    .replace(/^([\d-]+)T(\d\d:\d\d)(:00$)?/, '$1 $2');

function writeLength(length: unknown, unit: number | undefined): string {
  const seconds = isWords(length) ? readDuration(length) : null;
  if (seconds === null) return writeQuantity(length);
  return writeQuantity(unit ? tidy(seconds / unit) : writeDuration(seconds));
}

/** `entry` says which of the job's alternatives runs, and where. */
function ownCell(
  job: Job,
  entry: ScheduleEntry | undefined,
  column: UnderstoodColumn,
  machines: string[],
): string {
  const { header, unit, weights = {} } = column;
  const [field, name] = column.field?.split(/:(.*)/s) ?? [];
  const [release, deadline] = job.intervals?.[entry?.window ?? 0] ?? [job.release, job.deadline];
  const own: Job & JobWindow = { ...job, release, deadline, ...job.windows?.[entry?.window ?? 0] };
  const machine = name === undefined ? entry?.machine : machines.indexOf(name);
  const on = (value: unknown) => (Array.isArray(value) ? value[machine ?? -1] : value);
  const named = (value: Id | undefined) => (value === undefined ? '' : writeName(value));
  const machineOf = (value: Id | undefined) =>
    named(typeof value === 'number' ? machines[value] : value);
  const text = Object.hasOwn(job.extra ?? {}, header) ? String(job.extra?.[header]) : '';
  const cells: Record<string, () => string> = {
    id: () => named(job.id),
    release: () => writeTime(on(own.release)),
    deadline: () => writeTime(on(own.deadline)),
    date: () => writeTime(on(own.release ?? own.deadline)).slice(0, 10),
    range: () => `${writeTime(on(own.release))} to ${writeTime(on(own.deadline))}`,
    length: () => writeLength(on(own.length), unit),
    weight: () =>
      writeQuantity(
        Object.keys(weights).find((word) => weights[word] === own.weight) ?? on(own.weight),
      ),
    cost: () => writeQuantity(on(own.cost)),
    height: () => writeQuantity(job.height),
    after: () => writeQuantity([job.after ?? []].flat().join('; ')),
    machine: () =>
      machineOf(own.machine ?? (Array.isArray(own.length) ? entry?.machine : undefined)),
    required: () => (job.required ? 'yes' : ''),
    kind: () => named(job.kind),
    'pin start': () => writeTime(job.pin?.start),
    'pin machine': () => machineOf(job.pin?.machine),
  };
  return field && Object.hasOwn(cells, field) ? (cells[field]?.() ?? '') : writeQuantity(text);
}

/** A row for each piece of the schedule, then one for each job left out, with the reason. */
export function scheduleToCsv(result: Result, problem: Problem, owner?: Owner): string {
  if (problem.objective === 'matching') {
    const chosen = new Set(result.chosen?.map(String));
    const rows = problem.edges
      .filter((edge) => chosen.has(String(edge.id)))
      .map(({ id, from, to, weight, cost }) => [id, from, to, weight, cost].map(writeName));
    return toCsv([['edge', 'from', 'to', 'weight', 'cost'], ...rows]);
  }
  const columns = owner ? ownColumns(owner) : [];
  const jobs = jobsById(owner?.instance ?? {});
  const ownCells = (id: Id, entry?: ScheduleEntry) =>
    columns.map((column) => ownCell(jobs.get(String(id)) ?? {}, entry, column, problem.machines));
  const reason = (id: Id) => reasonFor(result, id) || 'Left out.';
  const headers = columns.map(({ header }) =>
    writeQuantity(PLANNED.includes(header.toLowerCase()) ? `${header} (given)` : header),
  );
  return toCsv([
    [...PLANNED, ...headers],
    ...result.schedule.map((entry) => [
      writeName(entry.job),
      writeName(problem.machines[entry.machine] ?? machineName(entry.machine)),
      writeQuantity(entry.start),
      writeQuantity(entry.end),
      '',
      ...ownCells(entry.job, entry),
    ]),
    ...result.unscheduled.map((id) => [
      writeName(id),
      '',
      '',
      '',
      writeName(reason(id)),
      ...ownCells(id),
    ]),
  ]);
}
