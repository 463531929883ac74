/** Lets the owner of a table say what each column is, and what its priorities and repeated names mean. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { ParseOptions, Question, Understanding } from '../../library/index';
import { controls } from '../../views/common/styles';
import { textOf } from '../../views/common/view';
import type { ColumnRole } from './column-roles';
import './column-roles';
import { Dialog, dialogStyles } from './dialog';
import { ROW_CHOICES, weightFields, weightsIn } from './question-dialog';

type ColumnsQuestion = Extract<Question, { kind: 'columns' }>;

function columnsOf(subject: ColumnsQuestion | Understanding): ColumnRole[] {
  const rows = 'kind' in subject ? subject.rows : subject.preview;
  const columns =
    'kind' in subject
      ? subject.columns.map((header, at) => ({ header, position: at + 1, role: subject.roles[at] }))
      : subject.columns;
  return columns.map(({ header, position, role = 'extra' }, at) => ({
    header,
    position: position ?? at + 1,
    role,
    cells: rows.map((row) => String(row[at] ?? '')),
  }));
}

/** Fires `answer` with the options to read the file again with. */
@customElement('slotwise-reading-dialog')
export class ReadingDialog extends Dialog {
  static override styles = [
    controls,
    dialogStyles,
    css`
      dialog { --width: 620px; }
      label { justify-content: space-between; }
      input { width: 84px; }
      .foot { position: sticky; bottom: -20px; margin-bottom: -20px; padding: 12px 0 16px; border-top: 1px solid var(--rule); background: var(--surface); }
      .foot .row { flex-wrap: nowrap; justify-content: end; }
      .primary { flex: none; }
    `,
  ];

  /** A question from the reader, or how the table on show was read. */
  @property({ attribute: false }) subject!: ColumnsQuestion | Understanding;
  /** The answers so far. */
  @property({ attribute: false }) options: ParseOptions = {};
  /** Why the last answer did not do. */
  @property() problem = '';
  @state() private columns: ColumnRole[] = [];
  private chosen: ParseOptions = {};

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('subject')) this.columns = columnsOf(this.subject);
  }

  /** The column of weights, for as long as it is the one that was read. */
  private get weighted() {
    const { position } = this.columns.find(({ role }) => role === 'weight') ?? {};
    return 'kind' in this.subject
      ? undefined
      : this.subject.columns.find(
          (column) => column.position === position && column.field === 'weight',
        );
  }

  private menu(label: string, key: keyof ParseOptions, now: unknown, choices: string[][]) {
    const choose = (event: Event) => Object.assign(this.chosen, { [key]: textOf(event) });
    return html`<label class="row">${label}<select @change=${choose}>
      ${choices.map(([value, words]) => html`<option value=${value ?? ''} ?selected=${value === now}>${words}</option>`)}
    </select></label>`;
  }

  private details({ repeats }: Understanding) {
    const { weighted, options } = this;
    const words = Object.entries(weighted?.weights ?? {}).filter(([word]) =>
      Number.isNaN(Number(word)),
    );
    return [
      repeats &&
        this.menu(
          'Rows that share a name are',
          'rows',
          repeats.reading,
          Object.entries(ROW_CHOICES).map(([reading, [title]]) => [reading, title]),
        ),
      weighted &&
        words.length === 0 &&
        this.menu(`In ${weighted.header},`, 'weights', weighted.weights ? 'rank' : 'value', [
          ['value', 'a higher number counts more'],
          ['rank', '1 counts most'],
        ]),
      words.length > 0 && weightFields(words.sort((a, b) => b[1] - a[1])),
      options.dateOrder &&
        this.menu('Dates have', 'dateOrder', options.dateOrder, [
          ['dmy', 'the day first'],
          ['mdy', 'the month first'],
        ]),
      options.start &&
        html`<label class="row">Work can begin<input class="field" style="width: auto" type="datetime-local" required value=${options.start}
        @change=${(event: Event) => Object.assign(this.chosen, { start: textOf(event) })}></label>`,
    ].filter(Boolean);
  }

  private submit(event: Event): void {
    event.preventDefault();
    const columns = this.columns.map(({ role, position }) => `${role}=${position}`).join(',');
    const words = weightsIn(event.target as HTMLFormElement);
    const weights = this.weighted
      ? (words ?? this.chosen.weights ?? this.options.weights)
      : undefined;
    // What rows share depends on the column that names them.
    const naming = (all: ColumnRole[]) =>
      String(
        all
          .filter(({ role }) => /^(id|label)$/.test(role))
          .map(({ role, position }) => role + position),
      );
    const rows =
      naming(this.columns) === naming(columnsOf(this.subject)) ? this.options.rows : undefined;
    this.emit('answer', { rows, ...this.chosen, columns, weights });
  }

  protected override render() {
    const { subject, problem } = this;
    const asked = 'kind' in subject;
    return this.frame(
      'Which column is which?',
      html`<form class="stack" @submit=${this.submit}>
        <p class=${asked ? 'note plain' : nothing}>${asked ? subject.cause : 'Give any column another role, or only keep it beside the jobs.'}</p>
        <slotwise-column-roles .columns=${this.columns} @roles=${({
          detail,
        }: CustomEvent<ColumnRole[]>) => {
          this.columns = detail;
        }}></slotwise-column-roles>
        ${asked ? nothing : this.details(subject)}
        <div class="foot stack">
          <p class="note bad" role="alert" ?hidden=${!problem}>${problem}</p>
          <div class="row">
            <p class="hint grow">${asked ? 'A job needs a length, a due time or an end.' : 'This replaces your edits to the jobs. Undo brings them back.'}</p>
            <button class="primary">${asked ? 'Open' : 'Read again'}</button>
          </div>
        </div>
      </form>`,
    );
  }
}
