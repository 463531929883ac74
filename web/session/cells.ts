/** An instance as rows and columns of text. A job has a row for each alternative. */

import type { Id, Instance } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { takesField } from '../formats/objective-facts';
import { isRecord } from '../formats/timings';
import { isOpenEnded } from '../results/problem';
import { cached } from '../support/collections';
import { type Item, idOf, itemsIn, listName, needsDeadlines } from './edits';

export interface Row {
  item: number;
  /** The index into the job's `windows` or `intervals`, where it lists them. */
  listed?: number;
}

/** Before the name of one of the owner's other columns. */
export const EXTRA = 'extra:';
/** The column that says where a job was planned. It is no part of the instance. */
export const PLANNED = 'planned';

type CellText = (instance: Instance, row: Row, field: string) => string;

/** Which columns a table has, and how it writes and reads their cells. */
export interface Dialect {
  columnsOf(instance: Instance): string[];
  titleOf(instance: Instance, field: string): string;
  shown: CellText;
  /** For the clipboard. */
  copied: CellText;
  /** What was typed, as the instance would write it. */
  stored(instance: Instance, row: Row, field: string, typed: string): string;
}

/** The instance's own fields and texts. */
export const PLAIN: Dialect = {
  columnsOf,
  titleOf(instance, field) {
    if (field === 'id') return listName(instance) === 'edges' ? 'Edge' : 'Job';
    if (field.startsWith(EXTRA)) return field.slice(EXTRA.length);
    return field === 'required' ? 'Must do' : field.replace(/./, (letter) => letter.toUpperCase());
  },
  shown: cellText,
  copied: cellText,
  stored: (_instance, _row, _field, typed) => typed,
};

export const listOf = (item: Item) =>
  [item.windows, item.intervals].find(Array.isArray) as unknown[] | undefined;

export function rowsOf(instance: Instance): Row[] {
  return itemsIn(instance).flatMap((each, item) => {
    const list = listOf(each);
    return list?.length ? list.map((_, listed) => ({ item, listed })) : [{ item }];
  });
}

/** The fields that some job, or one of its windows, has. */
export const fieldsIn = cached((instance: Instance): Set<string> => {
  const used = new Set<string>();
  for (const item of itemsIn(instance))
    for (const part of [item, ...(Array.isArray(item.windows) ? item.windows : [])])
      for (const field in part) used.add(field);
  return used;
});

export function columnsOf(instance: Instance): string[] {
  const objective = objectiveOf(instance);
  const used = fieldsIn(instance);
  const { machines = 1 } = instance;
  const several = Array.isArray(machines) ? machines.length > 1 : machines > 1;
  const when = (wanted: boolean, field: string) => (wanted || used.has(field) ? [field] : []);
  const cost = when(instance.budget != null, 'cost');
  if (objective === 'matching') return ['id', 'from', 'to', 'weight', ...cost];
  return [
    'id',
    'release',
    ...when(needsDeadlines(objective), 'deadline'),
    ...when(itemsIn(instance).some((item) => !item.intervals) || !used.has('intervals'), 'length'),
    ...when(takesField(objective, 'weight'), 'weight'),
    ...cost,
    ...when(objective === 'throughput' && Number(instance.capacity ?? 1) !== 1, 'height'),
    ...when(several && used.has('windows'), 'machine'),
    ...when(isOpenEnded(objective), 'after'),
    ...when(false, 'kind'),
    ...when(false, 'required'),
    ...(used.has('pin') ? ['pin machine', 'pin start'] : []),
  ];
}

/** The columns that hold a name. */
export const NAMES = ['id', 'from', 'to', 'machine', 'pin machine', 'kind'];
export const ENDS = ['release', 'deadline'];
const JOB_ONLY = ['id', 'height', 'after', 'kind', 'required', PLANNED];

/** For a column that lies one level down in a job: the field that holds it, and its name there. */
export function innerField(field: string): [outer: string, name: string] | null {
  if (field.startsWith(EXTRA)) return ['extra', field.slice(EXTRA.length)];
  return field.startsWith('pin ') ? ['pin', field.slice('pin '.length)] : null;
}

export const isJobOnly = (field: string) => JOB_ONLY.includes(field) || innerField(field) !== null;

/** A later alternative has no name of its own, and an interval no length apart from its ends. */
export function isEditable(instance: Instance, row: Row, field: string): boolean {
  const item = itemsIn(instance)[row.item] ?? {};
  if (isJobOnly(field)) return !row.listed && field !== PLANNED;
  if (field === 'machine') return Array.isArray(item.windows);
  return !(field === 'length' && item.intervals);
}

/** A list with an entry for each machine is written with semicolons, and a dash for "not there". */
export const fieldText = (value: unknown): string =>
  Array.isArray(value) ? value.map((each) => each ?? '–').join('; ') : String(value ?? '');

/** A number where that loses nothing, and otherwise the text, for the solver to read or refuse. */
function scalar(text: string): Id {
  const plain = text.replace(/^(-?\d+),(\d{1,2})$/, '$1.$2');
  return String(Number(plain)) === plain && Number.isFinite(Number(plain)) ? Number(plain) : plain;
}

export function readValue(typed: string): unknown {
  const text = typed.trim();
  if (!text.includes(';')) return text === '' ? undefined : scalar(text);
  return text.split(';').map((part) => (/^\s*[-–—]?\s*$/.test(part) ? null : scalar(part.trim())));
}

export function cellText(instance: Instance, row: Row, field: string): string {
  const item = itemsIn(instance)[row.item] ?? {};
  if (isJobOnly(field) && row.listed) return '';
  if (field === 'id') return String(idOf(item, row.item));
  if (field === 'required') return item.required ? 'yes' : '';
  const own = row.listed === undefined || isJobOnly(field) ? undefined : listOf(item)?.[row.listed];
  if (Array.isArray(own))
    return fieldText(ENDS.includes(field) ? own[ENDS.indexOf(field)] : item[field]);
  const [outer, name] = innerField(field) ?? [null, field];
  const holder = outer ? item[outer] : item;
  const value =
    (own as Item | undefined)?.[field] ??
    (isRecord(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined);
  if (outer === 'extra' || name !== 'machine' || typeof value !== 'number') return fieldText(value);
  return Array.isArray(instance.machines)
    ? (instance.machines[value] ?? String(value))
    : String(value);
}

/** A count, or names. */
export function readMachines(text: string): unknown {
  if (!/[\p{L},;]/u.test(text)) return readValue(text);
  return text
    .split(text.includes(';') ? ';' : ',')
    .map((name) => name.trim())
    .filter(Boolean);
}
