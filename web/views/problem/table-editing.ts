/** What the job table does: the cell in hand, a range, typing, the keys and the clipboard. */
import type { PropertyValues } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import type { Instance, Place } from '../../engine/types';
import { withAlternative, withCells, withoutRow } from '../../session/cell-edits';
import { cellText, PLAIN, PLANNED, type Row } from '../../session/cells';
import { withNewItem } from '../../session/edits';
import { pastedBlock } from '../../session/pasted';
import { clamp } from '../../support/numbers';
import { historyKey } from '../common/keys';
import { View } from '../common/view';
import { type Cell, CellRange, clipboardText, moveOf } from './cell-range';
import { ROW_HEIGHT } from './job-table.styles';
import { type Sheet, sheetIn } from './table-shape';

/** What a plan adds to the table, for a job by its name. */
export interface TablePlan {
  placeOf(name: string): string;
  hueOf(name: string): number;
  /** In pixels, of the longest of the places. */
  width: number;
}

/** What is being typed in a cell, and the instance as it was before the first key. */
interface Typing extends Cell {
  text: string;
  base: Instance;
  sent?: Instance;
  pending: boolean;
}

const PAUSE_MS = 400;

export class TableEditing extends View {
  @property({ attribute: false }) instance!: Instance;
  @property({ attribute: false }) fault: (Place & { message: string }) | null = null;
  @property({ attribute: false }) dialect = PLAIN;
  @property({ attribute: false }) plan?: TablePlan;
  /** The name of the job whose row is marked, and kept in view. */
  @property({ attribute: false }) chosen: string | null = null;
  @state() protected corner: Cell | null = null;
  @state() protected active: Cell = { row: 0, column: 0 };
  @state() protected top = 0;
  @query('.grid') protected grid?: HTMLElement;
  protected typing: Typing | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  protected sheet!: Sheet;

  protected override willUpdate(changed: PropertyValues<this>): void {
    const wider = changed.has('plan') && changed.get('plan')?.width !== this.plan?.width;
    if (!changed.has('instance') && !changed.has('dialect') && !wider) return;
    if (changed.has('instance') && this.instance !== this.typing?.sent) this.endTyping();
    // Columns keep their places while a cell is being typed in.
    if (!this.typing) this.sheet = sheetIn(this.instance, this.dialect, this.plan?.width);
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has('chosen') || this.matches(':focus-within')) return;
    const row = this.sheet.rows.findIndex((each) => this.nameOf(each) === this.chosen);
    if (row >= 0) this.scrollToRow(row);
  }

  /** Scrolls the table, and never the page. */
  private scrollToRow(row: number): void {
    const { grid } = this;
    const top = row * ROW_HEIGHT;
    if (grid) grid.scrollTop = clamp(grid.scrollTop, top + 2 * ROW_HEIGHT - grid.clientHeight, top);
  }

  async addJob(): Promise<void> {
    this.emit('edit', { instance: withNewItem(this.instance) });
    await this.goTo({ row: Infinity, column: 0 });
  }

  /** Puts the focus in the cell that the fault names. */
  async showFault(): Promise<void> {
    const row = this.sheet.rows.findIndex(({ item }) => item === this.fault?.job);
    await this.goTo({
      row,
      column: this.sheet.columns.findIndex(({ field }) => field === this.fault?.field),
    });
  }

  private async goTo({ row, column }: Cell): Promise<void> {
    // An edit just made comes back as a new instance a moment later.
    if (row === Infinity) await new Promise((resolve) => setTimeout(resolve));
    const { rows, columns } = this.sheet;
    this.corner = null;
    this.active = {
      row: clamp(row, 0, rows.length - 1),
      column: clamp(column, 0, columns.length - 1),
    };
    await this.updateComplete;
    const input = this.renderRoot.querySelector<HTMLInputElement>(
      `#c${this.active.row}-${this.active.column}`,
    );
    input?.focus({ preventScroll: true });
    input?.select();
    input?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private endTyping(): void {
    clearTimeout(this.timer);
    this.typing = null;
  }

  private send(): void {
    const { typing } = this;
    if (!typing?.pending) return;
    typing.pending = false;
    typing.sent = this.written(typing.base, typing, [[typing.text]]);
    this.emit('edit', { instance: typing.sent, gesture: typing });
  }

  protected readonly commit = (): void => {
    if (!this.typing) return;
    this.send();
    this.endTyping();
    this.requestUpdate('instance', null);
  };

  protected type(cell: Cell, text: string): void {
    this.typing = Object.assign(this.typing ?? { ...cell, base: this.instance }, {
      text,
      pending: true,
    });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), PAUSE_MS);
  }

  private revert(): void {
    const { typing } = this;
    this.endTyping();
    if (typing?.sent) this.emit('edit', { instance: typing.base, gesture: typing });
    void this.goTo(this.active);
  }

  protected removeRow(row: Row): void {
    this.commit();
    this.emit('edit', { instance: withoutRow(this.instance, row) });
    setTimeout(() => this.goTo(this.active));
  }

  protected addAlternative(index: number): void {
    this.commit();
    this.emit('edit', { instance: withAlternative(this.instance, this.sheet.rows[index] as Row) });
    const column = this.sheet.columns.findIndex(({ field }) => field === 'release');
    setTimeout(() => this.goTo({ row: index + 1, column }));
  }

  private written(base: Instance, first: Cell, block: string[][]): Instance {
    const fields = this.sheet.columns.map(({ field }) => field);
    return withCells(base, first, block, this.dialect, fields);
  }

  protected get range(): CellRange | null {
    const { active, corner } = this;
    const several = corner && (corner.row !== active.row || corner.column !== active.column);
    return several ? new CellRange(active, corner) : null;
  }

  protected extend({ row, column }: Cell): void {
    const { rows, columns } = this.sheet;
    this.commit();
    this.corner = {
      row: clamp(row, 0, rows.length - 1),
      column: clamp(column, 0, columns.length - 1),
    };
  }

  private fill(range: CellRange, text: string): void {
    this.emit('edit', {
      instance: this.written(
        this.instance,
        range.first,
        range.block(() => text),
      ),
    });
  }

  protected key(event: KeyboardEvent, cell: Cell): void {
    if (event.isComposing || event.altKey) return;
    const { range } = this;
    const input = event.target as HTMLInputElement;
    const [move, travel] = [
      moveOf(event, this.sheet.rows.length, range !== null),
      historyKey(event),
    ];
    if (move && event.shiftKey && event.key !== 'Enter') {
      const { row, column } = this.corner ?? cell;
      this.extend({ row: row + move[0], column: column + move[1] });
      this.scrollToRow(this.corner?.row ?? row);
    } else if (move) {
      this.commit();
      void this.goTo({ row: cell.row + move[0], column: cell.column + move[1] });
    } else if (range && /^(Delete|Backspace)$/.test(event.key)) this.fill(range, '');
    else if (event.key === 'Escape') this.revert();
    else if (event.key === 'F2' && input.type === 'text')
      input.setSelectionRange(input.value.length, input.value.length);
    else if (travel) {
      this.commit();
      this.emit(travel);
    } else return;
    event.preventDefault();
  }

  protected textAt({ row, column }: Cell, form: 'shown' | 'copied'): string {
    const [at, field] = [this.sheet.rows[row], this.sheet.columns[column]?.field];
    if (!at || !field) return '';
    if (field === PLANNED) return at.listed ? '' : (this.plan?.placeOf(this.nameOf(at)) ?? '');
    return this.dialect[form](this.instance, at, field);
  }

  protected nameOf({ item }: Row): string {
    return cellText(this.instance, { item }, 'id');
  }

  protected copy(event: ClipboardEvent): void {
    const { range } = this;
    if (!range) return;
    event.preventDefault();
    const block = range.block((cell) => this.textAt(cell, 'copied'));
    event.clipboardData?.setData('text/plain', clipboardText(block));
    if (event.type === 'cut') this.fill(range, '');
  }

  protected paste(event: ClipboardEvent, cell: Cell): void {
    const { range } = this;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const block = pastedBlock(text);
    const single = block?.length === 1 && block[0]?.length === 1;
    if (single && !range) return;
    event.preventDefault();
    const base = this.typing?.base ?? this.instance;
    this.endTyping();
    if (range && single) this.fill(range, block[0]?.[0] ?? '');
    else if (block)
      this.emit('edit', { instance: this.written(base, range?.first ?? cell, block) });
    else this.emit('open-text', text);
  }

  protected enter(cell: Cell, input: HTMLInputElement): void {
    this.active = cell;
    this.corner = null;
    input.select();
    this.emit('choose-job', this.nameOf(this.sheet.rows[cell.row] as Row));
  }
}
