/** Writes instances and results as files. `parse` reads an exported instance back. */

import type { Id, Instance, Job, JobWindow, Result } from '../engine/types';
import { clockOf } from './clock';
import { isSimple, toCsv, writeQuantity, writeSetting } from './csv';
import { ruleLines } from './export-rules';
import { objectiveOf, TIMING } from './fields';
import { CANNOT_RUN, machineName, WHOLE_WINDOW, writeName } from './names';

type Row = Map<string, string>;

const SETTINGS = [
  'name',
  'objective',
  'machines',
  'capacity',
  'budget',
  'preemptive',
  'resumable',
] as const;
const ORDER = [
  'id',
  'from',
  'to',
  ...TIMING,
  'height',
  'machine',
  'after',
  'required',
  'kind',
  'pin start',
  'pin machine',
  'extra',
];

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

function writeIds(ids: Id[]): string {
  const plain = (id: Id) =>
    typeof id === 'number' ? Number.isInteger(id) && id >= 0 : isSimple(id) && !id.includes(' ');
  return ids.every(plain) ? ids.join(' ') : JSON.stringify(ids);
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

/** What is the same in all of a job's rows. */
function jobCells(job: Job, nameOf: (machine: Id) => Id): Row {
  const row: Row = new Map();
  if (job.height !== undefined) row.set('height', writeQuantity(job.height));
  // The solver takes a lone id for a list of one.
  const after = [job.after ?? []].flat();
  if (after.length > 0) row.set('after', writeIds(after));
  if (job.required) row.set('required', 'yes');
  if (job.kind != null) row.set('kind', writeName(job.kind));
  if (job.pin?.start != null) row.set('pin start', writeQuantity(job.pin.start));
  if (job.pin?.machine != null) row.set('pin machine', writeName(nameOf(job.pin.machine)));
  for (const [name, text] of Object.entries(job.extra ?? {}))
    if (text != null) row.set(`extra:${writeSetting(name)}`, writeName(text));
  return row;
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
      return new Map([...row, ...jobCells(job, nameOf)]);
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
  const rank = (header: string) => ORDER.indexOf(header.replace(/:.*/s, ''));
  const headers = [...used].sort((a, b) => rank(a) - rank(b));
  return toCsv([
    ...SETTINGS.filter((key) => settings[key] != null).map((key) => [
      `# ${key}: ${writeSetting(settings[key])}`,
    ]),
    ...ruleLines(instance).map((line) => [line]),
    headers,
    ...rows.map((row) => headers.map((header) => row.get(header) ?? '')),
  ]);
}
