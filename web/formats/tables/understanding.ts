/** Says how a table was read: as a sentence, as a role for each column, or as a question. */
import type { Instance, Job } from '../../engine/instance';
import { goalInWords } from '../goal-words';
import type { UnderstoodColumn } from '../reading';
import { DAY, readMoment } from '../times';
import { grouped, listOf, quote } from '../words';
import { OFFERED, roleOf } from './choices';
import { type Column, columnOf, type Roles, usedColumns } from './columns';
import { monthName, NOMINAL_START } from './day-names';
import { type Doubt, Fault, isBlank, type Row, textOf } from './grid';
import { isTime, wordsOf } from './headers';
import type { Layout } from './layout';

const PREVIEW_ROWS = 5;
const MOST_ASKED = 200;

/** A different name for each column that holds anything. */
export function headersOf({ header }: Layout, { profiles, columns }: Roles): Map<number, string> {
  const taken = new Set<string>();
  const keys = new Map(columns.map(({ index, key }) => [index, key]));
  return new Map(
    profiles.map(({ index }) => {
      const own =
        keys.get(index) ??
        (isBlank(header[index]) ? `Column ${index + 1}` : String(header[index]).trim());
      const name = taken.has(own) ? `${own} (column ${index + 1})` : own;
      taken.add(name);
      return [index, name];
    }),
  );
}

const UNIT_WORDS: Record<number, string> = { 1: 's', 60: 'min', 3600: 'h', 86400: 'days' };

function roleWithUnit(column: Column): string {
  const { part, unit, machine } = column;
  const field = column.unused ?? column.field;
  const word = field === 'length' && machine === undefined && UNIT_WORDS[unit?.seconds ?? 0];
  return part !== undefined ? 'range' : word ? `length (${word})` : roleOf({ ...column, field });
}

const byIndex = (columns: Column[]) =>
  new Map(
    columns.flatMap((column) =>
      [column.index, column.clock].map((index) => [index, column] as const),
    ),
  );

export function describeColumns(
  columns: Column[],
  headers: Map<number, string>,
): UnderstoodColumn[] {
  const at = byIndex(columns);
  return [...headers].map(([index, header]) => {
    const column = at.get(index);
    const position = index + 1;
    if (!column || column.field === 'extra')
      return { header, position, field: null, role: column ? roleWithUnit(column) : 'extra' };
    const { field, part, unit, machine, weights } = column;
    return {
      header,
      position,
      field: part !== undefined ? 'range' : machine === undefined ? field : `${field}:${machine}`,
      role: roleWithUnit(column),
      ...(isTime(field) && unit?.seconds && { unit: unit.seconds }),
      ...(weights?.size && { weights: Object.fromEntries(weights) }),
    };
  });
}

export const previewOf = (rows: Row[], indices: number[]) =>
  rows
    .slice(0, PREVIEW_ROWS)
    .map(({ cells }) => indices.map((i) => String(cells[i] ?? '').slice(0, 200)));

/** A doubt, with the table's first rows and the roles found so far. */
export function ask(doubt: Doubt, layout: Layout, columns: Column[]): Fault {
  const { header, body } = layout;
  const used = usedColumns(layout);
  const all = Array.from({ length: Math.min((used.at(-1) ?? 0) + 1, MOST_ASKED) }, (_, i) => i);
  const found = used.map((i, place) => {
    if (place > 12) return i;
    if (header.length === 0) return `${i + 1} (${quote(body[0]?.cells[i] ?? '')}, …)`;
    return isBlank(header[i]) ? i + 1 : quote(textOf(header[i]));
  });
  const mend =
    doubt.mend ??
    `The columns are ${listOf(found)}. Say which is which, by header or by position from 1, like --columns release=1,deadline=2,length=3. The fields are ${listOf(OFFERED, 30)}.`;
  const at = byIndex(columns);
  const roleAt = (i: number) => {
    const column = at.get(i);
    return doubt.roles.get(i) ?? (column ? roleWithUnit(column) : 'extra');
  };
  return new Fault(`${doubt.message} ${mend}`, {
    kind: 'columns',
    columns: all.map((i) => textOf(header[i]) || `Column ${i + 1}`),
    rows: previewOf(body, all),
    fields: [...OFFERED],
    cause: doubt.message,
    roles: all.map(roleAt),
  });
}

const NOUNS =
  /^(task|request|order|talk|event|session|class|course|lesson|lecture|exam|booking|appointment|meeting|shift|flight|train|trip|activity|process|item|issue|patient|batch|project|visit|workshop)\b/;

function counted(count: number, noun: string): string {
  const plural = noun.replace(/(s|ch)$/, '$1e').replace(/y$/, 'ie');
  return `${grouped(count)} ${count === 1 ? noun : `${plural}s`}`;
}

const windowsOf = (job: Job) =>
  job.intervals?.map(([release, deadline]) => ({ release, deadline })) ?? job.windows ?? [job];

/** "15 to 16 March" or "08:00 to 17:00". `nameDay` words the days of a table that has no dates. */
function extentOf(jobs: Job[], nameDay: ((day: number) => string) | undefined): string {
  let [first, last]: (string | number | undefined)[] = [];
  const ends = jobs.some((job) => windowsOf(job)[0]?.deadline !== undefined);
  for (const job of jobs)
    for (const { release, deadline } of windowsOf(job))
      for (const time of [release, deadline].flat()) {
        if (time == null) continue;
        if (first === undefined || time < first) first = time;
        if (last === undefined || time > last) last = time;
      }
  if (typeof first !== 'string' || typeof last !== 'string') return '';
  const [from, to] = [readMoment(first), readMoment(last)];
  if (!from || !to) return first === last ? first : `${first} to ${last}`;
  // What ends at midnight ends on the day before.
  const [a, b] = [
    new Date(from.wall * 1000),
    new Date(Math.max(from.wall, to.wall - Number(ends)) * 1000),
  ];
  const nominal = a.getUTCFullYear() === 2001 && nameDay;
  const years = a.getUTCFullYear() !== b.getUTCFullYear();
  const day = (date: Date) =>
    nominal
      ? nominal(Math.floor((+date / 1000 - NOMINAL_START) / DAY))
      : `${date.getUTCDate()} ${monthName(date.getUTCMonth())}${years ? ` ${date.getUTCFullYear()}` : ''}`;
  if (day(a) === day(b)) return day(a);
  const oneMonth = !years && a.getUTCMonth() === b.getUTCMonth() && !nominal;
  return `${oneMonth ? a.getUTCDate() : day(a)} to ${day(b)}`;
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** `timing` is how the jobs lie in time: "at fixed times". */
export function describeJobs(
  instance: Instance,
  columns: Column[],
  timing: string,
): { about: string; sentence: string } {
  const { jobs, edges = [] } = instance;
  const header = columnOf({ columns }, 'id')?.profile.header ?? '';
  const noun = NOUNS.exec(wordsOf(header))?.[1] ?? 'job';
  const days = columnOf({ columns }, 'date')?.profile.given[0] ?? '';
  const real = columns.some(({ profile }) => profile.given.some((text) => text.includes('2001')));
  const weekday = (day: number) =>
    WEEKDAYS[day % 7] + (day < 7 ? '' : ` of week ${Math.floor(day / 7) + 1}`);
  const numbered = /^(day ?)?\d+$/i.test(days) ? (day: number) => `day ${day + 1}` : undefined;
  const extent = extentOf(jobs ?? [], numbered ?? (real ? undefined : weekday));
  const required = jobs?.filter((job) => job.required).length;
  const worth = columnOf({ columns }, 'weight')?.profile.header;
  const about = [
    jobs ? `${counted(jobs.length, noun)} ${timing}`.trim() : counted(edges.length, 'edge'),
    extent,
    jobs?.some((job) => job.after) && 'some after others',
    required && `${grouped(required)} required`,
    header.length > 1 && !/^(id|job)$/.test(header) && `named by ${header}`,
    worth && worth !== 'weight' && `weighted by ${worth}`,
  ]
    .filter(Boolean)
    .join(', ');
  return { about, sentence: `${about}; ${goalInWords(instance)}` };
}
