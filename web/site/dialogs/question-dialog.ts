/** Asks one thing that only the file's owner knows. Columns have a dialog of their own. */
import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { RowReading } from '../../formats/reading';
import type { Objective, ParseOptions, Question } from '../../library/index';
import { OBJECTIVES } from '../../results/wording';
import { controls } from '../../views/common/styles';
import { Dialog, dialogStyles } from './dialog';

export const ROW_CHOICES: Record<RowReading, [title: string, about: string]> = {
  separate: ['Separate jobs', 'Each row is a job of its own.'],
  alternatives: ['Alternatives', 'One job, which runs as one of its rows says.'],
  steps: ['Steps in turn', 'Each row must end before the next one starts.'],
};

const KEEPS: Partial<Record<Objective, string>> = {
  tardiness: 'Keeps the order and the due times. A job may be late.',
  makespan: 'Keeps the order, and passes over the due times.',
  throughput: 'Keeps the due times, and passes over the order.',
};

export const weightFields = (words: [string, number][]) =>
  html`${words.map(
    ([word, weight]) =>
      html`<label class="row">${word} is worth<input class="field" type="number" min="0" step="any" required data-word=${word} value=${weight}></label>`,
  )}`;

/** What the form's `weightFields` say; `undefined` where it has none. */
export function weightsIn(form: HTMLFormElement): Record<string, number> | undefined {
  const fields = [...form.querySelectorAll<HTMLInputElement>('[data-word]')];
  const pairs = fields.map(({ dataset, valueAsNumber }) => [dataset.word, valueAsNumber]);
  return fields.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** This morning, unless the first deadline has passed; then the morning of its month's first day. */
function likelyStart(firstDeadline: string): string {
  const now = new Date();
  const today = new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return `${!firstDeadline || today < firstDeadline.slice(0, 10) ? today : `${firstDeadline.slice(0, 8)}01`}T08:00`;
}

/** Fires `answer` with the options to read the file again with. */
@customElement('slotwise-question')
export class QuestionDialog extends Dialog {
  static override styles = [
    controls,
    dialogStyles,
    css`
      .choice { flex-direction: column; align-items: start; gap: 0; padding: 9px 14px; text-align: left; }
      .choice .hint { font-weight: 400; }
      label { justify-content: space-between; }
      input[type='number'] { width: 84px; }
      .primary { justify-self: end; }
    `,
  ];

  @property({ attribute: false }) question!: Exclude<Question, { kind: 'columns' }>;
  /** Why the last answer did not do. */
  @property() problem = '';

  private choice(label: string, options: ParseOptions, about?: string) {
    const answer = () => this.emit('answer', options);
    if (!about) return html`<button @click=${answer}>${label}</button>`;
    return html`<button class="choice" @click=${answer}>${label} <span class="hint">${about}</span></button>`;
  }

  private form(fields: TemplateResult, read: (form: HTMLFormElement) => ParseOptions) {
    const submit = (event: Event) => {
      event.preventDefault();
      this.emit('answer', read(event.target as HTMLFormElement));
    };
    return html`<form class="stack" @submit=${submit}>${fields}<button class="primary">Open</button></form>`;
  }

  private parts(): [title: string, text: string, answers: unknown] {
    const { question } = this;
    const row = (choices: TemplateResult[]) => html`<div class="row">${choices}</div>`;
    switch (question.kind) {
      case 'sheet':
        return [
          'Which sheet?',
          'Several sheets could hold the jobs.',
          row(question.sheets.map((sheet) => this.choice(sheet, { sheet }))),
        ];
      case 'dateOrder':
        return [
          'Day first, or month first?',
          `A date such as ${question.sample} can be read both ways.`,
          row([
            this.choice('Day first', { dateOrder: 'dmy' }),
            this.choice('Month first', { dateOrder: 'mdy' }),
          ]),
        ];
      case 'rows':
        return [
          'What are these rows?',
          `Several rows are called “${question.sample}”.`,
          question.readings.map((rows) =>
            this.choice(ROW_CHOICES[rows][0], { rows }, ROW_CHOICES[rows][1]),
          ),
        ];
      case 'objective':
        return [
          'Which goal?',
          'The table has due times, and jobs that wait for others.',
          question.objectives.map((objective) =>
            this.choice(OBJECTIVES[objective].goal, { objective }, KEEPS[objective]),
          ),
        ];
      case 'weights':
        return [
          'What is each worth?',
          `The column “${question.column}” has words. A job with a higher number counts for more.`,
          this.form(weightFields(question.words.map((word) => [word, 1])), (form) => ({
            weights: weightsIn(form),
          })),
        ];
      case 'start':
        return [
          'When can work begin?',
          'The table does not say when any job may start.',
          this.form(
            html`<label class="row">Work can begin<input class="field" type="datetime-local" required value=${likelyStart(question.sample)}></label>`,
            (form) => ({ start: form.querySelector('input')?.value }),
          ),
        ];
    }
  }

  protected override render() {
    const [title, text, answers] = this.parts();
    return this.frame(
      title,
      html`<p>${text}</p>${answers}
      <p class="note bad" role="alert" ?hidden=${!this.problem}>${this.problem}</p>`,
    );
  }
}
