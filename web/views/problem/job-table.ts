/**
 * The jobs as a spreadsheet. Only the rows in view exist, so ten thousand cost as much as twenty.
 * Fires `edit` with the changed instance, `open-text` for a pasted table that has a header, and
 * `choose-job` with the name in the row that takes the focus.
 */

import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Instance, Place } from '../../engine/types';
import {
  cellText,
  isEditable,
  PLAIN,
  PLANNED,
  type Row,
  withAlternative,
  withCells,
  withoutRow,
} from '../../session/cells';
import { withNewItem } from '../../session/edits';
import { pastedBlock } from '../../session/pasted';
import { clamp } from '../../support/numbers';
import { icon } from '../common/icons';
import { historyKey } from '../common/keys';
import { controls } from '../common/styles';
import { jobVariable } from '../common/theme';
import { textOf, View } from '../common/view';
import { type Cell, CellRange, clipboardText, moveOf } from './cell-range';
import { jobTableStyles, ROW_HEIGHT } from './job-table.styles';
import { type Column, type Sheet, sheetIn } from './table-shape';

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
const SPARE_ROWS = 3;

@customElement('slotwise-job-table')
export class JobTable extends View {
  static override styles = [controls, jobTableStyles];

  @property({ attribute: false }) instance!: Instance;
  @property({ attribute: false }) fault: (Place & { message: string }) | null = null;
  @property({ attribute: false }) dialect = PLAIN;
  @property({ attribute: false }) plan?: TablePlan;
  /** The name of the job whose row is marked, and kept in view. */
  @property({ attribute: false }) chosen: string | null = null;
  @state() private corner: Cell | null = null;
  @state() private active: Cell = { row: 0, column: 0 };
  @state() private top = 0;
  @query('.grid') private grid?: HTMLElement;
  private typing: Typing | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  private sheet!: Sheet;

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

  private readonly commit = (): void => {
    if (!this.typing) return;
    this.send();
    this.endTyping();
    this.requestUpdate('instance', null);
  };

  private type(cell: Cell, text: string): void {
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

  private removeRow(row: Row): void {
    this.commit();
    this.emit('edit', { instance: withoutRow(this.instance, row) });
    setTimeout(() => this.goTo(this.active));
  }

  private addAlternative(index: number): void {
    this.commit();
    this.emit('edit', { instance: withAlternative(this.instance, this.sheet.rows[index] as Row) });
    const column = this.sheet.columns.findIndex(({ field }) => field === 'release');
    setTimeout(() => this.goTo({ row: index + 1, column }));
  }

  private written(base: Instance, first: Cell, block: string[][]): Instance {
    const fields = this.sheet.columns.map(({ field }) => field);
    return withCells(base, first, block, this.dialect, fields);
  }

  private get range(): CellRange | null {
    const { active, corner } = this;
    const several = corner && (corner.row !== active.row || corner.column !== active.column);
    return several ? new CellRange(active, corner) : null;
  }

  private extend({ row, column }: Cell): void {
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

  private key(event: KeyboardEvent, cell: Cell): void {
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

  private textAt({ row, column }: Cell, form: 'shown' | 'copied'): string {
    const [at, field] = [this.sheet.rows[row], this.sheet.columns[column]?.field];
    if (!at || !field) return '';
    if (field === PLANNED) return at.listed ? '' : (this.plan?.placeOf(this.nameOf(at)) ?? '');
    return this.dialect[form](this.instance, at, field);
  }

  private nameOf({ item }: Row): string {
    return cellText(this.instance, { item }, 'id');
  }

  private copy(event: ClipboardEvent): void {
    const { range } = this;
    if (!range) return;
    event.preventDefault();
    const block = range.block((cell) => this.textAt(cell, 'copied'));
    event.clipboardData?.setData('text/plain', clipboardText(block));
    if (event.type === 'cut') this.fill(range, '');
  }

  private paste(event: ClipboardEvent, cell: Cell): void {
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

  private cell(cell: Cell, which: string, tabindex: number) {
    const { instance, fault, typing, sheet } = this;
    const row = sheet.rows[cell.row] as Row;
    const { field, title, words, empty } = sheet.columns[cell.column] as Column;
    const typed = typing?.row === cell.row && typing.column === cell.column;
    const named = sheet.columns.some((each) => each.field === fault?.field) ? fault?.field : 'id';
    const wrong = fault?.job === row.item && named === field;
    const text = typed ? typing.text : this.textAt(cell, 'shown');
    const ticks = field === 'required' && !row.listed;
    const hue = this.plan?.hueOf(this.nameOf(row)) ?? row.item;
    const change = (event: Event) => {
      this.corner = null;
      this.type(cell, ticks ? (text ? '' : 'yes') : textOf(event));
      if (ticks) this.commit();
    };
    const press = (event: MouseEvent) => {
      if (!event.shiftKey) this.corner = null;
      else {
        event.preventDefault();
        this.extend(cell);
      }
    };
    const sweep = ({ buttons }: MouseEvent) =>
      buttons === 1 && this.matches(':focus-within') && this.extend(cell);
    return html`<div role="gridcell" class="${field === 'id' || field === PLANNED ? field : ''} ${words ? 'words' : ''}"
      aria-selected=${this.range?.has(cell) || nothing} @mousedown=${press} @mouseenter=${sweep}>
      ${field === 'id' && !row.listed ? html`<i class="swatch" style="background: ${jobVariable(hue)}"></i>` : nothing}
      <input id="c${cell.row}-${cell.column}" type=${ticks ? 'checkbox' : 'text'} tabindex=${tabindex}
        aria-label="${field === 'id' ? 'Name' : title} of ${which}" autocomplete="off" spellcheck="false"
        placeholder=${ticks ? nothing : field === 'id' ? 'or' : empty} ?readonly=${!isEditable(instance, row, field)}
        aria-invalid=${wrong} title=${wrong ? fault.message : text.length > 24 ? text : nothing}
        .value=${live(text)} .checked=${live(ticks && text !== '')}
        @focus=${(event: Event) => this.enter(cell, event.target as HTMLInputElement)} @input=${change} @blur=${this.commit}
        @keydown=${(event: KeyboardEvent) => this.key(event, cell)} @paste=${(event: ClipboardEvent) => this.paste(event, cell)}>
    </div>`;
  }

  private enter(cell: Cell, input: HTMLInputElement): void {
    this.active = cell;
    this.corner = null;
    input.select();
    this.emit('choose-job', this.nameOf(this.sheet.rows[cell.row] as Row));
  }

  private row(index: number) {
    const { sheet } = this;
    const row = sheet.rows[index] as Row;
    const name = this.nameOf(row);
    const which = row.listed ? `${name}, alternative ${row.listed + 1}` : name;
    const tabindex = index === Math.min(this.active.row, sheet.rows.length - 1) ? 0 : -1;
    const another = html`<button class="quiet" aria-label="Add an alternative to ${which}" tabindex=${tabindex}
      title="Add another time or machine at which it could run" @click=${() => this.addAlternative(index)}>${icon('plus')}</button>`;
    return html`<div role="row" class=${name === this.chosen ? 'chosen' : ''} aria-rowindex=${index + 2} style="top: ${index * ROW_HEIGHT}px">
      ${sheet.columns.map((_, column) => this.cell({ row: index, column }, which, tabindex))}
      <div role="gridcell">${sheet.addsAlternatives ? another : nothing}<button class="quiet" aria-label="Remove ${which}"
        title="Remove" tabindex=${tabindex} @click=${() => this.removeRow(row)}>${icon('close')}</button></div>
    </div>`;
  }

  protected override render() {
    const { rows, columns, template, least, indent } = this.sheet;
    const inView = Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const first = clamp(this.top - SPARE_ROWS, 0, Math.max(0, rows.length - inView));
    // The active row stays in being wherever it is scrolled to, or it would lose the focus.
    const shown = new Set([
      Math.min(this.active.row, rows.length - 1),
      ...Array.from({ length: inView }, (_, at) => first + at),
    ]);
    const indices = [...shown]
      .filter((index) => index >= 0 && index < rows.length)
      .sort((a, b) => a - b);
    return html`<div class="grid" role="grid" aria-label="Jobs" aria-rowcount=${rows.length + 1} aria-multiselectable="true"
      @copy=${this.copy} @cut=${this.copy}
      style="--columns: ${template}; --least: ${least}px; --indent: ${indent}px"
      @scroll=${() => {
        this.top = Math.floor((this.grid?.scrollTop ?? 0) / ROW_HEIGHT);
      }}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">
        ${columns.map(({ title, about, words }) => html`<div role="columnheader" class=${words ? 'words' : ''} title=${about || title}>${title}</div>`)}
        <div role="columnheader"><span class="unseen">Add or remove</span></div>
      </div></div>
      <div class="body" role="rowgroup" style="height: ${rows.length * ROW_HEIGHT}px">
        ${repeat(
          indices,
          (index) => index,
          (index) => this.row(index),
        )}
      </div>
    </div>`;
  }
}
