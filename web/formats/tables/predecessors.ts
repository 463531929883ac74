/** The ids in an "after" cell. The table's own ids settle where one ends, since an id may hold a space. */
import type { Id } from '../../engine/instance';
import { readId } from '../names';
import { asJson, type Cell, isBlank } from './grid';

const NONE = /^([-–—]|none|n\/a)$/i;

export function readPredecessors(cell: Cell | undefined, known: Map<string, Id>): Id[] {
  if (isBlank(cell)) return [];
  const find = (text: string) => known.get(String(readId(text)));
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
  return Array.isArray(list) ? list : split(text, [/[;\n]/, /,/, /\s+/]);
}
