/** Writes a table's cells and rows back into the instance. */
import type { Id, Instance } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { isRecord } from '../formats/timings';
import {
  ENDS,
  innerField,
  isEditable,
  isJobOnly,
  listOf,
  NAMES,
  PLAIN,
  type Row,
  readValue,
  rowsOf,
} from './cells';
import {
  freshId,
  type Item,
  idOf,
  itemsIn,
  withField,
  withItems,
  withoutItem,
  withRenamedAfter,
} from './edits';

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
  const own = row.listed === undefined || isJobOnly(field) ? undefined : list?.[row.listed];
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
