/** The problem: its goal, its machines and its jobs. Fires `edit`, `objective`, `undo` and `redo`. */
import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { SlotwiseError } from '../../engine/errors';
import type { Instance, Problem } from '../../engine/types';
import { formula } from '../common/formula';
import type { JobTable } from './job-table';
import './job-table';
import './json-editor';
import { objectiveOf } from '../../formats/fields';
import { takesField } from '../../formats/objective-facts';
import { counted } from '../../results/wording';
import { fieldText, readMachines, readValue } from '../../session/cells';
import { itemsIn, withField, withItems } from '../../session/edits';
import { withMachines } from '../../session/machines';
import { controls } from '../common/styles';
import { textOf, View } from '../common/view';
import { faultNote, goalMenu, historyButtons } from './parts';

@customElement('slotwise-problem-panel')
export class ProblemPanel extends View {
  static override styles = [
    controls,
    css`
      .stack { gap: 10px; }
      .heading { gap: 2px; margin: -5px -6px -4px 0; color: var(--muted); }
      select { width: 100%; }
      .settings { align-items: end; gap: 6px 8px; color: var(--muted); font-size: 13px; }
      label { display: grid; flex: 1 1 70px; gap: 2px; }
      label.machines { flex-grow: 4; }
      label.flag { display: flex; flex: none; align-items: center; gap: 6px; min-height: 32px; font-size: 14px; }
      .field { width: 100%; min-width: 0; min-height: 32px; padding: 0 8px; font-size: 14px; color: var(--ink); text-overflow: ellipsis; }
      input[type='checkbox'] { width: 18px; height: 18px; margin: 3px 0; }
      .notation { padding: 2px 8px 4px; border-radius: 6px; background: var(--sunken); font: italic 15px Georgia, 'Times New Roman', serif; }
      .class { gap: 4px 8px; }
      .note .link { color: inherit; text-decoration: underline; }
    `,
  ];

  @property({ attribute: false }) instance!: Instance;
  /** Differs for each instance that is opened, so that the table starts again at its top. */
  @property({ attribute: false }) document: object = {};
  @property({ attribute: false }) problem: Problem | null = null;
  @property({ attribute: false }) fault: SlotwiseError | null = null;
  @property({ attribute: false }) warnings: string[] = [];
  @property({ type: Boolean }) canUndo = false;
  @property({ type: Boolean }) canRedo = false;
  @state() private asJson = false;
  @query('slotwise-job-table') private table?: JobTable;

  private set(field: string, value: unknown): void {
    const instance =
      field === 'machines'
        ? withMachines(this.instance, value as Instance['machines'])
        : withField(this.instance, field, value);
    this.emit('edit', { instance });
  }

  private clear(): void {
    if (itemsIn(this.instance).length > 0)
      this.emit('edit', { instance: withItems(this.instance, []) });
  }

  private setting(
    field: 'machines' | 'capacity' | 'budget',
    label: string,
    empty: string,
    about: string,
  ) {
    const text = fieldText(this.instance[field]);
    const wrong = this.fault?.place.field === field && this.fault.place.job === undefined;
    const read = field === 'machines' ? readMachines : readValue;
    return html`<label class=${field} title=${about}>${label}
      <input class="field" autocomplete="off"
        placeholder=${empty} aria-invalid=${wrong} .value=${text}
        @change=${(event: Event) => this.set(field, read(textOf(event)))}></label>`;
  }

  private settings() {
    const objective = objectiveOf(this.instance);
    const uses = (field: keyof Instance) => takesField(objective, field) || field in this.instance;
    const preemptive = html`<label class="flag"><input type="checkbox" .checked=${live(Boolean(this.instance.preemptive))}
      @change=${() => this.set('preemptive', this.instance.preemptive ? undefined : true)}>Jobs may be interrupted</label>`;
    return html`<div class="row settings" ?hidden=${objective === 'machines' && !this.fault}>
      ${uses('machines') ? this.setting('machines', 'Machines', '1', 'A count, or names apart by semicolons') : nothing}
      ${uses('capacity') ? this.setting('capacity', 'Capacity', '1', 'The heights of the jobs running at once on a machine sum to at most this') : nothing}
      ${uses('budget') ? this.setting('budget', 'Budget', 'none', 'The costs of what is chosen sum to at most this') : nothing}
      ${uses('preemptive') ? preemptive : nothing}
    </div>`;
  }

  private jobs() {
    const { instance, fault, relay } = this;
    if (this.asJson)
      return html`<slotwise-json-editor .instance=${instance} @rewrite=${relay}></slotwise-json-editor>`;
    const noun = objectiveOf(instance) === 'matching' ? 'edge' : 'job';
    const place = fault && { ...fault.place, message: fault.message };
    return html`${keyed(
      this.document,
      html`<slotwise-job-table .instance=${instance} .fault=${place}
        @edit=${relay} @open-text=${relay} @undo=${relay} @redo=${relay}></slotwise-job-table>`,
    )}
      <div class="row">
        <button class="link" @click=${() => this.table?.addJob()}>+ Add ${noun === 'job' ? 'a job' : 'an edge'}</button>
        <span class="grow"></span><span class="hint">${counted(itemsIn(instance).length, noun)}</span>
        <button class="quiet" aria-disabled=${itemsIn(instance).length === 0} @click=${this.clear}>Remove all</button>
      </div>`;
  }

  protected override render() {
    const { problem, fault, warnings } = this;
    return html`<div class="stack">
      <div class="row heading">
        <h2 class="caption grow">Problem</h2>
        ${historyButtons(this, (way) => this.emit(way))}
        <button class="quiet" aria-pressed=${this.asJson} @click=${() => {
          this.asJson = !this.asJson;
        }}>JSON</button>
      </div>
      ${goalMenu(this.instance, (goal) => this.emit('objective', goal))}
      ${keyed(this.document, this.settings())}
      ${problem ? html`<p class="row class"><span class="notation" title="The problem's class, as machines | conditions | goal">${formula(problem.notation)}</span><span class="hint">${problem.summary}</span></p>` : nothing}
      ${this.jobs()}
      ${fault ? faultNote(fault, this.asJson ? undefined : () => this.table?.showFault()) : nothing}
      ${warnings.map((warning) => html`<p class="note" role="status">${warning}</p>`)}
      <slot name="reading"></slot>
      <p class="hint">Paste cells from a spreadsheet, or drop a file anywhere.</p>
    </div>`;
  }
}
