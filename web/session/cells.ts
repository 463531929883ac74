/** An instance as rows and columns of text, and back. A job has a row for each alternative. */
import type { Id, Instance } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { isRecord } from '../formats/timings';
import { isOpenEnded } from '../results/problem';
import { cached } from '../support/collections';
import {
  freshId,
  type Item,
  idOf,
  itemsIn,
  listName,
  needsDeadlines,
  withField,
  withItems,
  withoutItem,
  withRenamedAfter,
} from './edits';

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

const listOf = (item: Item) =>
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
    ...when(['throughput', 'completion', 'tardiness'].includes(objective), 'weight'),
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
const ENDS = ['release', 'deadline'];
const JOB_ONLY = ['id', 'height', 'after', 'kind', 'required', PLANNED];

/** For a column that lies one level down in a job: the field that holds it, and its name there. */
function innerField(field: string): [outer: string, name: string] | null {
  if (field.startsWith(EXTRA)) return ['extra', field.slice(EXTRA.length)];
  return field.startsWith('pin ') ? ['pin', field.slice('pin '.length)] : null;
}

const isJobOnly = (field: string) => JOB_ONLY.includes(field) || innerField(field) !== null;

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

function readIds(text: string, items: Item[]): Id[] | undefined {
  const ids = new Map(items.map((item, at) => [String(idOf(item, at)), idOf(item, at)]));
  const split = (part: string, by: RegExp) =>
    ids.has(part) ? [part] : part.split(by).map((each) => each.trim());
  const names = split(text, /;/)
    .flatMap((part) => split(part, /,/))
    .flatMap((part) => split(part, /\s+/));
  const after = names.filter(Boolean).map((name) => ids.get(name) ?? name);
  return after.length ? after : undefined;
}

function changed(instance: Instance, items: Item[], row: Row, field: string, text: string): Item {
  const item = items[row.item] ?? {};
  if (field === 'after') return withField(item, field, readIds(text, items));
  if (field === 'required')
    return withField(item, field, /^(|no?|false|0|-)$/i.test(text) ? undefined : true);
  const named = field.endsWith('machine') && Array.isArray(instance.machines);
  const name = /^(0|[1-9]\d{0,14})$/.test(text) && !named ? Number(text) : text || undefined;
  const value = NAMES.includes(field) ? name : readValue(text);
  const [outer, inner = ''] = innerField(field) ?? [];
  if (outer) {
    const holder = isRecord(item[outer]) ? item[outer] : {};
    const next = withField(holder, inner, outer === 'extra' ? text || undefined : value);
    return withField(item, outer, Object.keys(next).length > 0 ? next : undefined);
  }
  const list = listOf(item);
  const own = row.listed === undefined || JOB_ONLY.includes(field) ? undefined : list?.[row.listed];
  const at = row.listed ?? 0;
  if (Array.isArray(own)) {
    if (!ENDS.includes(field)) return withField(item, field, value);
    return { ...item, intervals: list?.with(at, own.with(ENDS.indexOf(field), value ?? '')) };
  }
  // A length or weight that the windows share stays shared.
  const inWindow = own && (field in (own as Item) || field === 'machine' || ENDS.includes(field));
  if (!inWindow) return withField(item, field, value);
  return { ...item, windows: list?.with(at, withField(own as Item, field, value)) };
}

/** Writes a block of cells from `first` rightwards and down, adding jobs where it runs past the end. */
export function withCells(
  instance: Instance,
  first: { row: number; column: number },
  block: string[][],
  dialect = PLAIN,
  columns = dialect.columnsOf(instance),
): Instance {
  const rows = rowsOf(instance);
  let items = [...itemsIn(instance)];
  block.forEach((cells, offset) => {
    const existing = rows[first.row + offset];
    const row = existing ?? {
      item: items.push(first.column > 0 ? { id: freshId(items) } : {}) - 1,
    };
    cells.forEach((cell, across) => {
      const field = columns[first.column + across];
      if (!field || !isEditable(instance, row, field)) return;
      const old = idOf(items[row.item] ?? {}, row.item);
      items[row.item] = changed(
        instance,
        items,
        row,
        field,
        dialect.stored(instance, row, field, cell.trim()),
      );
      if (field === 'id' && existing && block.length === 1)
        items = withRenamedAfter(items, old, idOf(items[row.item] ?? {}, row.item));
    });
  });
  return withItems(instance, items);
}

/** Takes out one alternative, or the job with its last. */
export function withoutRow(instance: Instance, row: Row): Instance {
  const items = itemsIn(instance);
  const item = items[row.item] ?? {};
  const list = listOf(item);
  if (!list || list.length <= 1) return withoutItem(instance, row.item);
  const field = list === item.windows ? 'windows' : 'intervals';
  return withItems(
    instance,
    items.with(row.item, { ...item, [field]: list.toSpliced(row.listed ?? 0, 1) }),
  );
}

export const takesAlternatives = (instance: Instance) =>
  ['throughput', 'coverage', 'machines'].includes(objectiveOf(instance));

/** Gives a job another alternative, a copy of the one in `row`, and puts it below that. */
export function withAlternative(instance: Instance, row: Row): Instance {
  const items = itemsIn(instance);
  const item = items[row.item] ?? {};
  const { release, deadline, ...rest } = item;
  const first = withField(withField({}, 'release', release), 'deadline', deadline);
  const [job, list] = listOf(item)?.length ? [item, listOf(item) ?? []] : [rest, [first]];
  const field = list === item.intervals ? 'intervals' : 'windows';
  const at = row.listed ?? 0;
  return withItems(
    instance,
    items.with(row.item, { ...job, [field]: list.toSpliced(at, 0, list[at]) }),
  );
}

/** A count, or names. */
export function readMachines(text: string): unknown {
  if (!/[\p{L},;]/u.test(text)) return readValue(text);
  return text
    .split(text.includes(';') ? ';' : ',')
    .map((name) => name.trim())
    .filter(Boolean);
}
