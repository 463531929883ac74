/** Asks what only the file's owner knows: its columns, its order of day and month, its sheet. */
import { css, html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { ParseOptions, Question } from '../../library/index';
import { controls, tables } from '../../views/common/styles';
import { textOf } from '../../views/common/view';
import { Dialog, dialogStyles } from './dialog';

const PREVIEW_ROWS = 6;

/** Fires `answer` with the options to read the file again with. */
@customElement('slotwise-question')
export class QuestionDialog extends Dialog {
  static override styles = [
    controls,
    tables,
    dialogStyles,
    css`
      dialog:has(table) { --width: 820px; }
      th select { display: block; min-width: 108px; margin-top: 4px; color: var(--ink); font-size: 14px; }
      td { white-space: nowrap; }
      .primary { justify-self: end; }
    `,
  ];

  @property({ attribute: false }) question!: Question;
  /** Why the last answer did not do. */
  @property() problem = '';
  /** For each field, its column's position from 1. */
  @state() private columns: Record<string, number> = {};

  private choice(label: string, options: ParseOptions) {
    return html`<button @click=${() => this.emit('answer', options)}>${label}</button>`;
  }

  private assign(position: number, field: string): void {
    const others = Object.entries(this.columns).filter(([, each]) => each !== position);
    this.columns = Object.fromEntries(field ? [...others, [field, position]] : others);
  }

  private askColumns({ columns, rows, fields }: Extract<Question, { kind: 'columns' }>) {
    const headers = columns.map((column, at) => {
      const title = column || `Column ${at + 1}`;
      const held = fields.find((field) => this.columns[field] === at + 1) ?? '';
      return html`<th scope="col">${title}
        <select aria-label="Meaning of ${title}" @change=${(event: Event) => this.assign(at + 1, textOf(event))}>
          ${['', ...fields].map((field) => html`<option value=${field} .selected=${field === held}>${field || 'not set'}</option>`)}
        </select></th>`;
    });
    return html`<p>Say what each column holds. A job needs a length, or a deadline; the rest may be left as it is.</p>
      <div class="scrolls"><table aria-label="The first rows of the file">
        <thead><tr>${headers}</tr></thead>
        <tbody>${rows.slice(0, PREVIEW_ROWS).map((row) => html`<tr>${columns.map((_, at) => html`<td>${row[at]}</td>`)}</tr>`)}</tbody>
      </table></div>
      <p class="note bad" role="alert" ?hidden=${!this.problem}>${this.problem}</p>
      <button class="primary" @click=${() => this.emit('answer', { columns: this.columns })}>Open</button>`;
  }

  protected override render() {
    const { question } = this;
    if (question.kind === 'columns')
      return this.frame('Which column is which?', this.askColumns(question));
    const [title, text, choices] =
      question.kind === 'sheet'
        ? [
            'Which sheet?',
            'Several sheets could hold the jobs.',
            question.sheets.map((sheet) => this.choice(sheet, { sheet })),
          ]
        : [
            'Day first, or month first?',
            `A date such as ${question.sample} can be read both ways.`,
            [
              this.choice('Day first', { dateOrder: 'dmy' }),
              this.choice('Month first', { dateOrder: 'mdy' }),
            ],
          ];
    return this.frame(
      title,
      html`<p>${text}</p><div class="row">${choices}</div>
      <p class="note bad" role="alert" ?hidden=${!this.problem}>${this.problem}</p>`,
    );
  }
}
