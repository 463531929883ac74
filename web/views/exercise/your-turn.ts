/** The mode Your turn: make a schedule, or predict the algorithm's. Fires `score`. */
import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { itemsOf } from '../../results/problem';
import type { Outcome } from '../../session/solving';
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
  @state() private predicting = false;

  protected override render() {
    const { playback, instance, limits, fault } = this.outcome;
    if (fault) return html`<p class="note">${fault.message}</p>`;
    if (!playback || !instance) return html`<p class="hint">Starting the solver…</p>`;
    const { problem } = playback;
    if (itemsOf(problem).length > MOST_JOBS || problem.machines.length > MOST_MACHINES) {
      return html`<p class="note">The exercises take up to ${MOST_JOBS} jobs on ${MOST_MACHINES} machines. Open a smaller instance.</p>`;
    }
    const prediction = html`<slotwise-prediction .playback=${playback} @score=${this.relay}></slotwise-prediction>`;
    if (problem.objective === 'matching') return prediction;
    const choice = (predicting: boolean, title: string) =>
      html`<button class="quiet" aria-pressed=${this.predicting === predicting} @click=${() => {
        this.predicting = predicting;
      }}>${title}</button>`;
    return html`<div class="stack">
      <div class="row" role="group" aria-label="Exercise">${choice(false, 'Make a schedule')} ${choice(true, 'Predict the next step')}</div>
      ${
        this.predicting
          ? prediction
          : html`<slotwise-own-schedule .instance=${instance} .playback=${playback} .limits=${limits} @score=${this.relay}></slotwise-own-schedule>`
      }
    </div>`;
  }
}
