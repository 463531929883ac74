/**
 * The jobs as a spreadsheet. Only the rows in view exist, so ten thousand cost as much as twenty.
 * Fires `edit` with the changed instance, `open-text` for a pasted table that has a header, and
 * `choose-job` with the name in the row that takes the focus.
 */

import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { isEditable, PLANNED, type Row } from '../../session/cells';
import { clamp } from '../../support/numbers';
import { icon } from '../common/icons';
import { controls } from '../common/styles';
import { jobVariable } from '../common/theme';
import { textOf } from '../common/view';
import type { Cell } from './cell-range';
import { jobTableStyles, ROW_HEIGHT } from './job-table.styles';
import { TableEditing } from './table-editing';
import type { Column } from './table-shape';

const SPARE_ROWS = 3;

@customElement('slotwise-job-table')
export class JobTable extends TableEditing {
  static override styles = [controls, jobTableStyles];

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
