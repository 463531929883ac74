/** One sheet of a workbook, as rows of cells. */
import { type Cell, checkSize, isBlank, type Row } from './grid';
import { type CellFormat, cellOfSerial } from './serials';
import { type Attributes, walk } from './xml';
import { damaged } from './zip';

/** What all the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  formats: CellFormat[];
  dateShift: number;
}

/** Collects a string's runs of text, without the phonetic guides. */
export function richText() {
  let text = '';
  let before = '';
  return {
    open(tag: string) {
      if (tag === 'rPh') before = text;
    },
    close(tag: string, piece: string) {
      if (tag === 't') text += piece;
      if (tag === 'rPh') text = before;
    },
    take(): string {
      const whole = text.replace(/_x([\da-f]{4})_/gi, (_, code) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
      text = '';
      return whole;
    },
  };
}

/** "C7" is column 2, row 7. */
function place(reference = ''): { column: number; row: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + letters.charCodeAt(i) - 64;
  return { column: column - 1, row: Number(row) };
}

function cellOf({ t: type, s: style }: Attributes, value: string, shared: Shared): Cell {
  if (type === 's') {
    const text = shared.strings[Number(value)];
    if (text === undefined) throw damaged();
    return text;
  }
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if ((type && type !== 'n') || Number.isNaN(Number(value))) return value;
  return cellOfSerial(
    Number(value),
    shared.formats[Number(style ?? 0)] ?? 'number',
    shared.dateShift,
  );
}

/** A cell merged downwards stands for each of its rows: one job's name beside its alternatives. */
function fillMerged(rows: Row[], ranges: string[], cellsSoFar: number): void {
  const positions = new Map(ranges.length > 0 ? rows.map((row, i) => [row.number, i]) : []);
  let cells = cellsSoFar;
  for (const range of ranges) {
    const [from, to] = range.split(':').map(place);
    const top = from && positions.get(from.row);
    if (!from || !to || top === undefined || from.column !== to.column) continue;
    const value = rows[top]?.cells[from.column] ?? '';
    for (let i = top + 1, row = rows[i]; row && row.number <= to.row; row = rows[++i]) {
      cells += Math.max(1, from.column - row.cells.length);
      checkSize(0, cells);
      put(row, from.column, value);
    }
  }
}

function put(row: Row, column: number, cell: Cell): void {
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = cell;
}

export function readSheet(xml: string | undefined, shared: Shared): Row[] {
  const rows: Row[] = [];
  const merged: string[] = [];
  const inline = richText();
  let row: Row = { number: 0, cells: [] };
  let attributes: Attributes = {};
  let cell: Cell | undefined;
  let column = -1;
  let cells = 0;
  walk(xml, {
    open(tag, read) {
      if (tag === 'c') {
        attributes = read();
        column = place(attributes.r)?.column ?? column + 1;
        cell = undefined;
      } else if (tag === 'row') {
        row = { number: Number(read().r) || row.number + 1, cells: [] };
        column = -1;
      } else if (tag === 'mergeCell') merged.push(read().ref ?? '');
      else inline.open(tag);
    },
    close(tag, text) {
      // A formula that was never calculated must not pass for an empty cell.
      if (tag === 'f') cell ??= `=${text}`;
      else if (tag === 'v' && (text !== '' || attributes.t === 'str'))
        cell = cellOf(attributes, text, shared);
      else if (tag === 'is') cell = inline.take();
      else if (tag === 'c' && cell !== undefined && !isBlank(cell)) {
        if (row.cells.length === 0) rows.push(row);
        cells += Math.max(1, column + 1 - row.cells.length);
        checkSize(rows.length, cells);
        put(row, column, cell);
      } else inline.close(tag, text);
    },
  });
  fillMerged(rows, merged, cells);
  return rows;
}
