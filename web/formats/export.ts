/** Writes instances and schedules as files. `parse` reads an exported instance back. */

import type { Id, Instance, Job, JobWindow, Problem, Result } from '../engine/types';
import { clockOf } from './clock';
import { objectiveOf, reasonFor, TIMING } from './fields';
import { CANNOT_RUN, machineName, WHOLE_WINDOW, writeName } from './names';

type Row = Map<string, string>;

const SETTINGS = ['name', 'objective', 'machines', 'capacity', 'budget', 'preemptive'] as const;

/** One job to a line, so that the file reads like a table and compares well. */
export function instanceToJson(instance: Instance): string {
  const fields = Object.entries({ version: 1, ...instance })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const long = (key === 'jobs' || key === 'edges') && Array.isArray(value) && value.length > 0;
      const lines = long && value.map((item) => `    ${JSON.stringify(item)}`).join(',\n');
      return `  ${JSON.stringify(key)}: ${lines ? `[\n${lines}\n  ]` : JSON.stringify(value)}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}

export const resultToJson = (result: Result) => `${JSON.stringify(result, null, 2)}\n`;

/** The byte-order mark is what makes Excel read UTF-8. */
function toCsv(rows: string[][]): string {
  const cell = (text: string) =>
    /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}

/** An instance need not be valid to be exported, so text in a number's place is guarded too. */
function writeQuantity(value: unknown): string {
  const text = String(value ?? '').trim();
  return /^[=+\-@]/.test(text) && !/^[+-](P[\dTWDHMS.]+|[\d.:e+-]+)$/i.test(text)
    ? `'${text}`
    : text;
}

const isSimple = (name: Id) => /^\p{L}([\p{L}\p{N} ._-]*[\p{L}\p{N}])?$/u.test(String(name));

function writeIds(ids: Id[]): string {
  const plain = (id: Id) =>
    typeof id === 'number' ? Number.isInteger(id) && id >= 0 : isSimple(id) && !id.includes(' ');
  return ids.every(plain) ? ids.join(' ') : JSON.stringify(ids);
}

function writeSetting(value: unknown): string {
  if (typeof value === 'string' && isSimple(value)) return value;
  // In JSON's escapes, a separator cannot start a new cell however a spreadsheet splits the line.
  const escaped = (sign: string) => `\\u00${sign.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value).replace(/[=@;]/g, escaped);
}

function alternativesOf(job: Job, noRoom: JobWindow): JobWindow[] {
  const { intervals, windows, ...own } = job;
  // An empty cell would read back as the weight of the job's first row.
  for (const field of ['weight', 'cost'] as const)
    if (windows?.some((window) => field in window)) own[field] ??= 1;
  const listed =
    intervals?.map(([release, deadline]) => ({ ...own, release, deadline })) ??
    windows?.map((window) => ({ ...own, ...window }));
  // A job with no alternative needs a row all the same, so it gets a window that is too short.
  return listed?.length === 0 ? [{ ...own, ...noRoom }] : (listed ?? [own]);
}

function tooShort(instance: Instance): JobWindow {
  const start = clockOf(instance)?.format(0);
  return { release: start ?? 0, deadline: start ?? 0, length: start ? 'PT1S' : 1 };
}

function jobRows(instance: Instance): Row[] {
  const names = Array.isArray(instance.machines) ? instance.machines : [];
  const nameOf = (machine: Id) =>
    typeof machine === 'number' ? (names[machine] ?? machineName(machine)) : machine;
  const noRoom = tooShort(instance);
  const rows = (instance.jobs ?? []).flatMap((job, position) =>
    alternativesOf(job, noRoom).map((window) => {
      const row: Row = new Map([['id', writeName(job.id ?? position + 1)]]);
      for (const field of TIMING) {
        const value = window[field];
        if (!Array.isArray(value)) {
          if (value != null) row.set(field, writeQuantity(value));
          else if (value === null && field === 'length') row.set(field, CANNOT_RUN);
        } else
          for (const [machine, entry] of value.entries())
            row.set(`${field}:${writeSetting(nameOf(machine))}`, writeQuantity(entry));
      }
      if (window.machine != null) row.set('machine', writeName(nameOf(window.machine)));
      if (job.height !== undefined) row.set('height', writeQuantity(job.height));
      // The solver takes a lone id for a list of one.
      const after = [job.after ?? []].flat();
      if (after.length > 0) row.set('after', writeIds(after));
      return row;
    }),
  );
  const perMachine = (row: Row) => [...row.keys()].some((header) => header.startsWith('length:'));
  if (rows.some(perMachine))
    for (const row of rows)
      if (!perMachine(row) && !row.has('length')) row.set('length', WHOLE_WINDOW);
  return rows;
}

function edgeRows(instance: Instance): Row[] {
  return (instance.edges ?? []).map((edge, position) => {
    const row: Row = new Map([['id', writeName(edge.id ?? position + 1)]]);
    row.set('from', writeName(edge.from)).set('to', writeName(edge.to));
    for (const field of ['weight', 'cost'] as const)
      if (edge[field] !== undefined) row.set(field, writeQuantity(edge[field]));
    return row;
  });
}

export function instanceToCsv(instance: Instance): string {
  const settings = { ...instance, objective: objectiveOf(instance) };
  const matching = settings.objective === 'matching';
  const rows = matching ? edgeRows(instance) : jobRows(instance);
  const used = new Set(matching ? ['id', 'from', 'to'] : rows.length ? [] : ['id', 'length']);
  for (const row of rows) for (const header of row.keys()) used.add(header);
  const order = ['id', 'from', 'to', ...TIMING, 'height', 'machine', 'after'];
  const rank = (header: string) => order.indexOf(header.replace(/:.*/s, ''));
  const headers = [...used].sort((a, b) => rank(a) - rank(b));
  return toCsv([
    ...SETTINGS.filter((key) => settings[key] != null).map((key) => [
      `# ${key}: ${writeSetting(settings[key])}`,
    ]),
    headers,
    ...rows.map((row) => headers.map((header) => row.get(header) ?? '')),
  ]);
}

/** A row for each piece of the schedule, then one for each job left out, with the reason. */
export function scheduleToCsv(result: Result, problem: Problem): string {
  if (problem.objective === 'matching') {
    const chosen = new Set(result.chosen?.map(String));
    const rows = problem.edges
      .filter((edge) => chosen.has(String(edge.id)))
      .map(({ id, from, to, weight, cost }) => [id, from, to, weight, cost].map(writeName));
    return toCsv([['edge', 'from', 'to', 'weight', 'cost'], ...rows]);
  }
  const reason = (id: Id) => reasonFor(result, id) || 'Left out.';
  return toCsv([
    ['job', 'machine', 'start', 'end', 'note'],
    ...result.schedule.map(({ job, machine, start, end }) => [
      writeName(job),
      writeName(problem.machines[machine] ?? machineName(machine)),
      writeQuantity(start),
      writeQuantity(end),
      '',
    ]),
    ...result.unscheduled.map((id) => [writeName(id), '', '', '', writeName(reason(id))]),
  ]);
}
