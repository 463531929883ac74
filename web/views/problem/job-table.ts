/**
 * The jobs as a spreadsheet. Only the rows in view exist, so ten thousand cost as much as twenty.
 * Fires `edit` with the changed instance, and `open-text` for a pasted table that has a header.
 */

import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Instance, Place } from '../../engine/types';
import { cellText, isEditable, type Row, withCells, withoutRow } from '../../session/cells';
import { withNewItem } from '../../session/edits';
import { pastedBlock } from '../../session/pasted';
import { clamp } from '../../support/numbers';
import { icon } from '../common/icons';
import { historyKey } from '../common/keys';
import { controls } from '../common/styles';
import { jobVariable } from '../common/theme';
import { textOf, View } from '../common/view';
import { jobTableStyles, ROW_HEIGHT } from './job-table.styles';
import { type Sheet, sheetOf } from './table-shape';

interface Cell {
  row: number;
  column: number;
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
  @state() private active: Cell = { row: 0, column: 0 };
  @state() private top = 0;
  @query('.grid') private grid?: HTMLElement;
  private typing: Typing | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  private sheet!: Sheet;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('instance')) return;
    if (this.instance !== this.typing?.sent) this.endTyping();
    // Columns keep their places while a cell is being typed in.
    if (!this.typing) this.sheet = sheetOf(this.instance);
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
    typing.sent = withCells(typing.base, typing, [[typing.text]]);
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

  private key(event: KeyboardEvent, { row, column }: Cell): void {
    if (event.isComposing || event.altKey) return;
    const input = event.target as HTMLInputElement;
    const { selectionStart: start, selectionEnd: end, value } = input;
    const all = start === 0 && end === value.length;
    const control = event.ctrlKey || event.metaKey;
    const free = !event.shiftKey && !control;
    const moves: Record<string, false | [number, number]> = {
      Enter: [event.shiftKey ? -1 : 1, 0],
      ArrowUp: [control ? -row : -1, 0],
      ArrowDown: [control ? this.sheet.rows.length : 1, 0],
      PageUp: [-10, 0],
      PageDown: [10, 0],
      ArrowLeft: free && (all || end === 0) && [0, -1],
      ArrowRight: free && (all || start === value.length) && [0, 1],
    };
    const [move, travel] = [moves[event.key], historyKey(event)];
    if (move) {
      this.commit();
      void this.goTo({ row: row + move[0], column: column + move[1] });
    } else if (event.key === 'Escape') this.revert();
    else if (event.key === 'F2') input.setSelectionRange(value.length, value.length);
    else if (travel) {
      this.commit();
      this.emit(travel);
    } else return;
    event.preventDefault();
  }

  private paste(event: ClipboardEvent, cell: Cell): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const block = pastedBlock(text);
    if (block?.length === 1 && block[0]?.length === 1) return;
    event.preventDefault();
    const base = this.typing?.base ?? this.instance;
    this.endTyping();
    if (block) this.emit('edit', { instance: withCells(base, cell, block) });
    else this.emit('open-text', text);
  }

  private row(index: number) {
    const { instance, fault, typing, sheet } = this;
    const row = sheet.rows[index] as Row;
    const name = cellText(instance, { item: row.item }, 'id');
    const which = row.listed ? `${name}, alternative ${row.listed + 1}` : name;
    const tabindex = index === Math.min(this.active.row, sheet.rows.length - 1) ? 0 : -1;
    const cells = sheet.columns.map(({ field, title, words, empty }, column) => {
      const cell = { row: index, column };
      const typed = typing?.row === index && typing.column === column;
      const named = sheet.columns.some((each) => each.field === fault?.field) ? fault?.field : 'id';
      const wrong = fault?.job === row.item && named === field;
      return html`<div role="gridcell" class="${field} ${words ? 'words' : ''}">
        ${field === 'id' && !row.listed ? html`<i class="swatch" style="background: ${jobVariable(row.item)}"></i>` : nothing}
        <input id="c${index}-${column}" aria-label="${field === 'id' ? 'Name' : title} of ${which}" tabindex=${tabindex}
          autocomplete="off" spellcheck="false" placeholder=${field === 'id' ? 'or' : empty}
          ?readonly=${!isEditable(instance, row, field)} aria-invalid=${wrong} title=${wrong ? fault.message : nothing}
          .value=${live(typed ? typing.text : cellText(instance, row, field))}
          @focus=${(event: Event) => {
            this.active = cell;
            (event.target as HTMLInputElement).select();
          }}
          @input=${(event: Event) => this.type(cell, textOf(event))} @blur=${this.commit}
          @keydown=${(event: KeyboardEvent) => this.key(event, cell)}
          @paste=${(event: ClipboardEvent) => this.paste(event, cell)}>
      </div>`;
    });
    return html`<div role="row" aria-rowindex=${index + 2} style="top: ${index * ROW_HEIGHT}px">
      ${cells}
      <div role="gridcell"><button class="quiet" aria-label="Remove ${which}" title="Remove" tabindex=${tabindex}
        @click=${() => this.removeRow(row)}>${icon('close')}</button></div>
    </div>`;
  }

  protected override render() {
    const { rows, columns, template, least } = this.sheet;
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
    return html`<div class="grid" role="grid" aria-label="Jobs" aria-rowcount=${rows.length + 1}
      style="--columns: ${template}; --least: ${least}px"
      @scroll=${() => {
        this.top = Math.floor((this.grid?.scrollTop ?? 0) / ROW_HEIGHT);
      }}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">
        ${columns.map(({ title, about, words }) => html`<div role="columnheader" class=${words ? 'words' : ''} title=${about}>${title}</div>`)}
        <div role="columnheader"><span class="unseen">Remove</span></div>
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
