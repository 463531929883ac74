/** The mode Your turn: make a schedule, or predict the algorithm's. Fires `score` and `turn`. */
import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { makeLink } from '../../formats/link';
import { itemsOf } from '../../results/problem';
import type { Outcome } from '../../session/solving';
import type { State, Turn } from '../../session/state';
import '../common/copy-field';
import { controls } from '../common/styles';
import { View } from '../common/view';
import './own-schedule';
import './prediction';

const MOST_JOBS = 60;
const MOST_MACHINES = 20;

@customElement('slotwise-your-turn')
export class YourTurn extends View {
  static override styles = controls;

  @property({ attribute: false }) outcome!: Outcome;
  @property({ attribute: false }) state!: State;
  /** The address of the solver's page. Without one, a link is only the part from its `#` on. */
  @property() site = '';
  @state() private handingIn = false;

  private handIn() {
    const { attempt, guesses } = this.state;
    const link = () =>
      html`<p class="hint">This link holds your attempt, and changes with it. Copy it when you are done.</p>
        <slotwise-copy-field label="Link to hand in" .text=${makeLink({ ...this.state, step: null }, this.site)}></slotwise-copy-field>`;
    const idle = html`<p class="hint">There is nothing to hand in until you place a job or answer a question.</p>`;
    return html`<details ?open=${this.handingIn} @toggle=${(event: Event) => {
      this.handingIn = (event.target as HTMLDetailsElement).open;
    }}><summary>Hand in</summary>${this.handingIn ? (attempt || guesses ? link() : idle) : nothing}</details>`;
  }

  protected override render() {
    const { playback, instance, limits, fault } = this.outcome;
    if (fault) return html`<p class="note">${fault.message}</p>`;
    if (!playback || !instance) return html`<p class="hint">Starting the solver…</p>`;
    const { problem } = playback;
    if (itemsOf(problem).length > MOST_JOBS || problem.machines.length > MOST_MACHINES) {
      return html`<p class="note">The exercises take up to ${MOST_JOBS} jobs on ${MOST_MACHINES} machines. Open a smaller instance.</p>`;
    }
    const { attempt, guesses, hideOptimum, exercise = 'schedule' } = this.state;
    const timed = problem.objective !== 'matching';
    const choice = (each: Turn['exercise'], title: string) =>
      html`<button class="quiet" aria-pressed=${exercise === each} @click=${() => this.emit<Turn>('turn', { exercise: each })}>${title}</button>`;
    return html`<div class="stack">
      ${timed ? html`<div class="row" role="group" aria-label="Exercise">${choice('schedule', 'Make a schedule')} ${choice('prediction', 'Predict the next step')}</div>` : nothing}
      ${
        timed && exercise === 'schedule'
          ? html`<slotwise-own-schedule .instance=${instance} .playback=${playback} .limits=${limits} .attempt=${attempt}
              ?hideOptimum=${hideOptimum} @score=${this.relay} @turn=${this.relay}></slotwise-own-schedule>`
          : html`<slotwise-prediction .playback=${playback} .guesses=${guesses} @score=${this.relay} @turn=${this.relay}></slotwise-prediction>`
      }
      ${this.handIn()}
    </div>`;
  }
}
