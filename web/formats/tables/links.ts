/** The columns in which a job names others: "after" and "before". */
import type { Id } from '../../engine/instance';
import { readId } from '../names';
import { columnOf } from './columns';
import { asJson, type Cell, isBlank, textOf } from './grid';
import type { Profile } from './profile';
import type { KnownTable } from './values';

const NONE = /^([-–—_]+|none|nil|n\/a)$/i;

/** The table's own ids settle where one ends, since an id may hold a space. */
function readIds(cell: Cell | undefined, known: Map<string, Id>): Id[] {
  if (isBlank(cell)) return [];
  // Project tools write "3FS" for a plain link from the finish of 3.
  const find = (text: string) =>
    known.get(String(readId(text))) ?? known.get(text.trim().replace(/(?<=\d)FS$/, ''));
  const split = (text: string, separators: RegExp[]): Id[] => {
    const [separator, ...finer] = separators;
    const id = find(text);
    if (id !== undefined) return [id];
    if (isBlank(text) || NONE.test(text.trim())) return [];
    if (!separator) return [readId(text)];
    const ids = text.split(separator).flatMap((part) => split(part, finer));
    // An unknown name is reported whole, not by its first word.
    const allUnknown = finer.length === 0 && !ids.some((part) => known.has(String(part)));
    return allUnknown ? [readId(text)] : ids;
  };
  // A spreadsheet with decimal commas turns "1,2" into the number 1.2.
  const text =
    typeof cell === 'number' && find(String(cell)) === undefined
      ? String(cell).replace('.', ',')
      : String(cell);
  const list = asJson(text.trim());
  return Array.isArray(list) ? list : split(text, [/[;\n]/, /,|&| and /, /\s+/]);
}

const byText = (ids: (Id | undefined)[]) =>
  new Map(ids.flatMap((id) => (id === undefined ? [] : [[String(id), id] as const])));

/** Whether a column's cells are the ids of other rows. Small numbers often are by chance. */
export function namesOtherJobs({ cells, given, kind }: Profile, id: Profile): boolean {
  const known = byText(id.cells.filter(Boolean).map(readId));
  const lists = cells.map((cell) => readIds(cell, known).map(String));
  const named = lists.flat();
  if (
    named.length === 0 ||
    (kind === 'number' && given.length === cells.length && !given.includes('0'))
  )
    return false;
  if (lists.some((list, row) => list.includes(id.cells[row] ?? ''))) return false;
  return (
    named.filter((name) => known.has(name) || name === '0').length >= 0.8 * named.length &&
    named.some((name) => known.has(name))
  );
}

const MOST_KEYS = 20;

/**
 * For each row, the names of the rows that its cell in the column points to. It may point by name,
 * by any other column of keys, or by position.
 */
export function readLinks(table: KnownTable, field: 'after' | 'before', names: Id[]): Id[][] {
  const column = columnOf(table, field);
  if (!column) return [];
  const cells = table.rows.map((row) => row.cells[column.index]);
  const read = (keys: (Id | undefined)[]) => {
    const known = byText(keys);
    // Where no job is called 0, it stands for none.
    const links = cells.map((cell) =>
      textOf(cell) === '0' && !known.has('0') ? [] : readIds(cell, known),
    );
    return { links, whole: links.every((ids) => ids.every((id) => known.has(String(id)))) };
  };
  const direct = read(names);
  const own = byText(names);
  if (direct.whole || direct.links.some((ids) => ids.some((id) => own.has(String(id)))))
    return direct.links;
  const keyed = table.columns.filter((other) => other.field === 'extra').slice(0, MOST_KEYS);
  const keyings = keyed.map(({ index }) =>
    table.rows.map(({ cells }) => readId(textOf(cells[index]))),
  );
  if (names.every((name) => typeof name === 'string')) keyings.push(names.map((_, row) => row + 1));
  for (const keys of keyings) {
    const rowOf = new Map(keys.map((key, row) => [String(key), row]));
    const { links, whole } = rowOf.size === keys.length ? read(keys) : direct;
    if (whole) return links.map((ids) => ids.map((id) => names[rowOf.get(String(id)) ?? 0] ?? id));
  }
  return direct.links;
}
