/** A rectangle of a table's cells, between the cell in hand and a far corner. */

export interface Cell {
  row: number;
  column: number;
}

export class CellRange {
  readonly first: Cell;
  private readonly last: Cell;

  constructor(a: Cell, b: Cell) {
    this.first = { row: Math.min(a.row, b.row), column: Math.min(a.column, b.column) };
    this.last = { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) };
  }

  has({ row, column }: Cell): boolean {
    const { first, last } = this;
    return row >= first.row && row <= last.row && column >= first.column && column <= last.column;
  }

  block(textOf: (cell: Cell) => string): string[][] {
    const { first, last } = this;
    return Array.from({ length: last.row - first.row + 1 }, (_, down) =>
      Array.from({ length: last.column - first.column + 1 }, (_, across) =>
        textOf({ row: first.row + down, column: first.column + across }),
      ),
    );
  }
}

/** As a spreadsheet puts cells on the clipboard. A name that would be a formula there stays text. */
export function clipboardText(block: string[][]): string {
  const guarded = (text: string) => (/^[=@]|^[+-](?![\d.,]*$)/.test(text) ? `'${text}` : text);
  const quoted = (text: string) =>
    /[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return block.map((cells) => cells.map(guarded).map(quoted).join('\t')).join('\n');
}

/** Where a key moves the cell in hand or, with Shift, the far corner. `null` leaves the key to the text. */
export function moveOf(
  event: KeyboardEvent,
  rows: number,
  inRange: boolean,
): [number, number] | null {
  const { selectionStart: start, selectionEnd: end, value } = event.target as HTMLInputElement;
  const control = event.ctrlKey || event.metaKey;
  const whole = inRange || start === null || (start === 0 && end === value.length);
  const free = !event.shiftKey && !control;
  const moves: Record<string, false | [number, number]> = {
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowUp: [control ? -rows : -1, 0],
    ArrowDown: [control ? rows : 1, 0],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    ArrowLeft: !control && (whole || (free && end === 0)) && [0, -1],
    ArrowRight: !control && (whole || (free && start === value.length)) && [0, 1],
  };
  return moves[event.key] || null;
}
