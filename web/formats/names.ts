/** Names in table cells. A leading apostrophe keeps a name from being taken for anything else. */
import type { Id } from '../engine/instance';

export const TOTAL_LABEL =
  /^(grand |sub-?)?(totals?|sum|summe|gesamt|gesamtsumme|insgesamt|totale|totaal|suma|somme|σ|∑|average|итого|合計|合计) ?:?$/i;

/** A formula's first character, space that trimming would lose, or a number, date or truth value. */
const NOT_PLAIN = /^[=+\-@#＝＋－＠\s]|\s$|^$|^[\d.][\d\s.,:/%e+-]*$|^(true|false)$/i;

function needsApostrophe(name: string): boolean {
  const bare = name.replace(/^'+/, '');
  return NOT_PLAIN.test(bare) || TOTAL_LABEL.test(bare);
}

export function writeName(name: Id): string {
  return typeof name === 'string' && needsApostrophe(name) ? `'${name}` : String(name);
}

export function readName(cell: string): string {
  // Exports of fixed width pad a name with zero bytes.
  const text = cell.replaceAll('\0', '').trimStart();
  return text.startsWith("'") && needsApostrophe(text.slice(1)) ? text.slice(1) : text.trimEnd();
}

/** A number where the cell is exactly how that number is written: "7", but not "007". */
export function readId(cell: string): Id {
  const text = cell.trim();
  return /^-?\d{1,15}$/.test(text) && String(Number(text)) === text ? Number(text) : readName(cell);
}

export function machineName(index: number): string {
  return `Machine ${index + 1}`;
}

/** In a length cell: the job fills its window, whatever the lengths per machine leave empty. */
export const WHOLE_WINDOW = 'whole window';
/** In a length cell: a length of `null`. */
export const CANNOT_RUN = 'cannot run';
