/** The Watch mode: result, timeline and player. Fires `seek`, `stop`, `choose` and `window-edit`. */

import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Result } from '../../engine/types';
import { reasonFor } from '../../formats/fields';
import type { Player } from './player';
import './player';
import './present';
import './scoreboard';
import type { Outcome } from '../../session/solving';
import '../timeline/timeline';
import { exact } from '../../results/wording';
import { isSearch } from '../../session/state';
import { controls } from '../common/styles';
import { View } from '../common/view';

const REASONS_AT_A_TIME = 50;

@customElement('slotwise-watch')
export class Watch extends View {
  static override styles = [
    controls,
    css`
      :host { container-type: inline-size; }
      .stack { gap: 8px; }
      slot { display: flex; flex-wrap: wrap; gap: 0 24px; }
      ::slotted(*) { flex: 1 1 180px; margin-top: 6px; }
      .stale { filter: grayscale(1); }
      ul { padding: 4px 0 4px 18px; font-size: 14px; }
      .note button { min-height: 30px; color: var(--ink); }
      /* On a phone the figures follow the player, so that the picture, Play and the sentence share the screen. */
      @container (max-width: 480px) { .played :is(slotwise-score, slot, details) { order: 1; } }
    `,
  ];

  @property({ attribute: false }) outcome!: Outcome;
  @property({ attribute: false }) position: number | null = null;
  @property({ type: Boolean }) editable = false;
  /** Differs for each instance that is opened, so that the timeline starts again unzoomed. */
  @property({ attribute: false }) document: object = {};
  @property({ type: Boolean }) hideOptimum = false;
  @state() private presenting = false;
  @state() private reasonsShown = REASONS_AT_A_TIME;
  @query('slotwise-player') player?: Player;

  private present(): void {
    // A talk starts before the first step, and not at the result.
    if (this.position === null) this.emit('seek', 0);
    this.presenting = true;
  }

  private leftOut(result: Result, noun: string) {
    const { unscheduled, reasons, status } = result;
    const infeasible = status === 'infeasible';
    const ids = infeasible ? Object.keys(reasons) : unscheduled.map(String);
    if (ids.length === 0 || status === 'unknown') return nothing;
    const subject = ids.length === 1 ? `one ${noun} is` : `${exact(ids.length)} ${noun}s are`;
    return html`<details ?open=${infeasible}>
      <summary>${infeasible ? 'Why there is no schedule' : `Why ${subject} left out`}</summary>
      <ul>${ids.slice(0, this.reasonsShown).map((id) => html`<li><b>${id}</b>: ${reasonFor(result, id) ?? 'It was not chosen.'}</li>`)}</ul>
      <button class="link" ?hidden=${ids.length <= this.reasonsShown} @click=${() => {
        this.reasonsShown += 4 * REASONS_AT_A_TIME;
      }}>Show more</button>
    </details>`;
  }

  protected override render() {
    const { playback, limits, activity, began, fault, refusal } = this.outcome;
    if (!playback) {
      const mend = fault?.kind === 'input' && this.editable;
      const text = mend ? 'Mend the problem to see its schedule.' : fault?.message;
      return html`<p class="hint">${text ?? 'Starting the solver…'}</p>`;
    }
    const { result, problem } = playback;
    const algorithm = this.outcome.catalogue.find(({ id }) => id === result?.algorithm);
    const dismiss = () => {
      this.presenting = false;
    };
    const present = html`<slotwise-present .playback=${playback} .position=${this.position} .algorithm=${algorithm}
      name=${this.outcome.instance?.name ?? ''} @seek=${this.relay} @dismiss=${dismiss}></slotwise-present>`;
    return html`<div class="stack ${result && !isSearch(result.algorithm) ? 'played' : ''}">
      ${fault ? html`<p class="note">This is the last schedule from before the fault in the problem.</p>` : nothing}
      ${
        refusal
          ? html`<div class="note row"><p class="grow" role="alert">${refusal}</p>
              <button @click=${() => this.emit('choose', { algorithm: 'auto' })}>Solve with auto</button></div>`
          : nothing
      }
      <slotwise-score class=${fault ? 'stale' : ''} .playback=${playback} .limits=${limits} ?hideOptimum=${this.hideOptimum} .activity=${activity} .began=${began} @stop=${this.relay}></slotwise-score>
      ${keyed(
        this.document,
        html`<slotwise-timeline .playback=${playback} .position=${this.position} ?editable=${this.editable && !fault}
        @window-edit=${this.relay}>
          <button slot="tools" class="quiet" @click=${this.present}>Present</button>
        </slotwise-timeline>`,
      )}
      <slotwise-player .playback=${playback} .position=${this.position} .pseudocode=${algorithm?.pseudocode} @seek=${this.relay}></slotwise-player>
      <slot></slot>
      ${result ? this.leftOut(result, problem.objective === 'matching' ? 'edge' : 'job') : nothing}
    </div>
    ${this.presenting ? present : nothing}`;
  }
}
