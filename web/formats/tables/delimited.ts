/** Text to cells: finds the separator, and leaves the quoting to Papa Parse. */
import Papa from 'papaparse';
import { MAX_CELLS, MAX_ROWS } from '../limits';
import { splitAligned } from './aligned';
import { checkSize, Fault, filled, type Grid, HEAD_ROWS, isBlank, type Row } from './grid';
import { fieldsIn } from './headers';

/** A comma comes last, since it may be part of every number and of any sentence. */
const SEPARATORS = ['\t', ';', '|', ','];
const HEAD_CHARACTERS = 100_000;
/** The lines that Markdown and database tools draw around a table. */
const RULE = /^[\s+:|=─┼-]*$/;

function countUpTo(text: string, sign: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1))
    count++;
  return count;
}

function toRows(lines: string[][]): Row[] {
  const isRule = (cells: string[]) =>
    cells.every((cell) => RULE.test(cell)) && /[-=─]{2}/.test(cells.join(''));
  return lines
    .map((cells, i) => ({ number: i + 1, cells }))
    .filter(({ cells }) => !cells.every(isBlank) && !isRule(cells));
}

function split(text: string, delimiter: string, preview = 0) {
  // Papa Parse takes a quote for one only at the very start of a cell.
  const sign = `[${delimiter.replace(/[\\\]^]/, '\\$&')}]`;
  const padded = delimiter !== ' ' && text.includes(`${delimiter} `) && text.includes(' "');
  const quoted = new RegExp(`(^|${sign}) *("[^"]*(?:""[^"]*)*")(?= *(?:${sign}|$))`, 'gm');
  return Papa.parse<string[]>(padded ? text.replace(quoted, '$1$2') : text, {
    delimiter,
    newline: '\n',
    preview,
  });
}

/** How many fields the best header names, and how many rows agree on their width. */
function rate(rows: Row[]) {
  const firsts = rows
    .filter(({ cells }) => cells.length > 1)
    .map(({ cells }) => filled(cells)[0] ?? '');
  const named = Math.max(fieldsIn(firsts).size, ...rows.map(({ cells }) => fieldsIn(cells).size));
  const widths = new Map<number, number>();
  for (const { cells } of rows)
    if (cells.length > 1 && !String(cells[0]).startsWith('#'))
      widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  return { named, even: Math.max(0, ...widths.values()) };
}

/** A space stands for columns that are aligned, or apart by any run of spaces. */
function findSeparator(text: string): string {
  const head = text.slice(0, HEAD_CHARACTERS);
  const rated = SEPARATORS.map((separator) => ({
    separator,
    ...rate(toRows(split(head, separator, HEAD_ROWS).data)),
  }));
  const most = Math.max(...rated.map(({ named }) => named));
  const best = rated.filter(({ named }) => most < 2 || named === most);
  const evenest = Math.max(...best.map(({ even }) => even));
  const { separator = ',' } = best.find(({ even }) => even >= 0.75 * evenest) ?? {};
  if (most >= 2) return separator;

  const lines = head.split('\n', HEAD_ROWS).filter((line) => !/^\s*("?#|$)/.test(line));
  if (most === 1 && lines.length > 1 && evenest >= lines.length) return separator;
  const spaced = rate(toRows(splitAligned(lines)));
  if (spaced.named >= 2) return ' ';
  // One column, whose commas are decimal ones.
  if (fieldsIn(lines.slice(0, 1)).size === 1 && !/[\t;|,]/.test(lines[0] ?? '')) return '\t';
  return spaced.even > 2 * evenest ? ' ' : separator;
}

/** Tabs typed to line columns up: rows differ in their cells, and agree in their filled ones. */
function withoutPadding(rows: Row[]): Row[] {
  const [first] = rows;
  if (!first || rows.every(({ cells }) => cells.length === first.cells.length)) return rows;
  const width = filled(first.cells).length;
  if (rows.some(({ cells }) => filled(cells).length !== width)) return rows;
  return rows.map(({ number, cells }) => ({ number, cells: filled(cells) }));
}

export function readDelimited(source: string): Grid {
  checkSize(Math.max(countUpTo(source, '\n', MAX_ROWS), countUpTo(source, '\r', MAX_ROWS)), 0);
  const whole = source.replace(/\r\n?/g, '\n');
  const [hint = '', stated] = /^"?sep=([^"\n])[^\n]*/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const separator = stated ?? findSeparator(text);
  if (separator === ' ') return { rows: toRows(splitAligned(text.split('\n'))), separator };

  checkSize(0, countUpTo(text, separator, MAX_CELLS));
  const { data, errors } = split(text, separator);
  if (errors[0])
    throw new Fault(
      `Row ${(errors[0].row ?? 0) + 1}: a cell opens with a quote that is not closed at its end. Close it, and write a quote inside a cell twice ("").`,
    );
  const rows = toRows(data);
  return { rows: separator === '\t' ? withoutPadding(rows) : rows, separator };
}
