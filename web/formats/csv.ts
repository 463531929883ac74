/** Cells as CSV that a spreadsheet opens safely, and that `parse` reads back. */
import type { Id } from '../engine/instance';

/** The byte-order mark is what makes Excel read UTF-8. */
export function toCsv(rows: string[][]): string {
  const cell = (text: string) =>
    /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}

/** An instance need not be valid to be exported, so text in a number's place is guarded too. */
export function writeQuantity(value: unknown): string {
  const text = String(value ?? '').trim();
  return /^[=+\-@]/.test(text) && !/^[+-](P[\dTWDHMS.]+|[\d.:e+-]+)$/i.test(text)
    ? `'${text}`
    : text;
}

export const isSimple = (name: Id) => /^\p{L}([\p{L}\p{N} ._-]*[\p{L}\p{N}])?$/u.test(String(name));

export function writeSetting(value: unknown): string {
  if (typeof value === 'string' && isSimple(value)) return value;
  // In JSON's escapes, a separator cannot start a new cell however a spreadsheet splits the line.
  const escaped = (sign: string) => `\\u00${sign.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value).replace(/[=@;]/g, escaped);
}
