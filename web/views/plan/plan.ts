/** The top of the Plan mode: what the plan comes to, how good it is, and its picture. Fires `print`. */
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { daysOf } from '../../picture/plan/fold';
import { headlineOf, qualityOf } from '../../results/plan-words';
import type { Playback } from '../../results/playback';
import { itemsOf } from '../../results/problem';
import { exact } from '../../results/wording';
import { PLANNED } from '../../session/cells';
import { type Placing, takesRules, withoutPins, withPin } from '../../session/plan/pins';
import { controls } from '../common/styles';
import { jobVariable } from '../common/theme';
import { textOf } from '../common/view';
import './plan-timeline';
import { PlanView } from './plan-view';
import type { Sections } from './print-sheet';

const LONGER_SECONDS = 30;

export const stressed = (parts: string[]) =>
  parts.map((part, at) => (at % 2 ? part : html`<b>${part}</b>`));

@customElement('slotwise-plan')
export class Plan extends PlanView {
  static override styles = [
    controls,
    css`
      :host { container-type: inline-size; }
      .verdict { flex: 1 1 420px; gap: 4px 10px; min-width: 0; }
      h2 { font-size: 22px; font-weight: 400; line-height: 1.25; letter-spacing: -0.01em; }
      .quality { padding: 4px 10px; border-radius: 8px; background: var(--sunken); font-size: 14px; font-weight: 600; }
      .quality.best { background: var(--good-wash); color: var(--good-ink); }
      .aside { color: var(--muted); }
      .search { position: relative; }
      .search input { width: 150px; }
      .search span { position: absolute; top: 100%; right: 4px; font-size: 12px; white-space: nowrap; }
      select { max-width: 220px; }
      .printing { position: relative; }
      .menu {
        position: absolute; top: calc(100% + 4px); right: 0; z-index: 3; display: grid; padding: 4px; border: 1px solid var(--edge);
        border-radius: 10px; background: var(--surface); box-shadow: 0 8px 24px #0003; white-space: nowrap;
      }
      .menu button { justify-content: start; border: 0; }
      .legend { display: flex; flex-wrap: wrap; font-size: 12.5px; }
      .legend > :not(.moves) { margin-right: 14px; }
      .legend span { display: inline-flex; align-items: center; gap: 5px; }
      .moves { color: var(--ink); }
      .moves i { font-style: normal; }
      .moves b { margin-right: 14px; font-weight: 600; }
      .note { margin-top: 14px; }
      @container (max-width: 480px) {
        h2 { font-size: 19px; }
        .legend { flex-basis: 100%; }
        .search { flex: 1 1 110px; }
        .search input { width: 100%; }
        select { flex: 1 1 150px; }
      }
    `,
  ];

  @state() private choosingSections = false;
  /** When the longer search began, by the session's own mark. */
  @state() private longer?: number;

  private verdict(playback: Playback) {
    const { session, planner } = this;
    const { activity, limits, began } = session.outcome;
    const value = playback.result?.value ?? null;
    const solving = activity === 'solving';
    if (itemsOf(playback.problem).length === 0) return html`<h2><b>Nothing to plan yet</b></h2>`;
    if (value === null) {
      const none =
        session.outcome.playback?.result?.status === 'infeasible'
          ? 'No plan keeps every rule'
          : 'No plan was found';
      const retry = !solving && session.outcome.playback?.result?.status === 'unknown';
      const last = playback.final.placed.size > 0 && !solving;
      return html`<h2><b>${solving ? 'Planning…' : none}</b></h2>
        ${last ? html`<p class="aside">This is the last plan that did.</p>` : nothing}
        ${retry || (solving && began === this.longer) ? this.searchButton() : nothing}`;
    }
    const bound = planner.previewing ? (playback.result?.bound ?? null) : (limits?.bound ?? null);
    const { best, text } = qualityOf(playback, value, bound);
    const searching = solving && !best;
    return html`<h2>${stressed(headlineOf(playback, value, planner.noun))}</h2>
      ${planner.previewing ? nothing : html`<p class="quality ${best ? 'best' : ''}">${searching && began !== this.longer ? 'Looking for a better plan…' : text}</p>`}
      ${best || planner.previewing || (solving && began !== this.longer) ? nothing : this.searchButton()}`;
  }

  private searchButton() {
    const { session } = this;
    const solving = session.outcome.activity === 'solving';
    const act = () => {
      if (solving) return session.stop();
      session.searchLonger(LONGER_SECONDS);
      this.longer = session.outcome.began;
    };
    return html`<button class="link" title=${solving ? 'Keep the best so far' : `For up to ${LONGER_SECONDS} seconds`}
      ?hidden=${Boolean(session.outcome.fault)} @click=${act}>${solving ? 'Stop searching' : 'Search longer'}</button>`;
  }

  private tools() {
    const { planner, session } = this;
    const { dialect, instance, colouring, found } = planner;
    const key = (event: KeyboardEvent) => {
      if (event.key === 'Enter') planner.find(planner.query, event.shiftKey ? -1 : 1);
    };
    const fields = dialect.columnsOf(instance).filter((field) => field !== PLANNED);
    return html`<div class="search" slot="tools">
        <input type="search" class="field" aria-label="Find a job" placeholder="Find" title="Enter goes to the next" .value=${live(planner.query)}
          @input=${(event: Event) => planner.find(textOf(event))} @keydown=${key}>
        <span class="hint" role="status">${found ? `${found.size ? exact(found.size) : 'None'} found` : ''}</span>
      </div>
      <select slot="tools" aria-label="Colour by" @change=${(event: Event) => session.look({ colourBy: textOf(event) })}>
        ${fields.map((field) => html`<option value=${field} .selected=${live(field === colouring.field)}>Colour by ${dialect.titleOf(instance, field)}</option>`)}
      </select>`;
  }

  private printing(playback: Playback) {
    const print = (sections: Sections) => {
      this.choosingSections = false;
      this.emit('print', sections);
    };
    const dated = daysOf(playback).length > 0;
    const press = () => {
      if (dated) this.choosingSections = !this.choosingSections;
      else print('machine');
    };
    const leave = (event: FocusEvent | KeyboardEvent) => {
      const within =
        event instanceof FocusEvent &&
        (event.currentTarget as Node).contains(event.relatedTarget as Node);
      if ('key' in event ? event.key === 'Escape' : !within) this.choosingSections = false;
    };
    // Safari gives a pressed button no focus, and the menu would close before the click.
    const keepFocus = (event: Event) => event.preventDefault();
    return html`<div class="printing" slot="print" @focusout=${leave} @keydown=${leave}>
      <button aria-expanded=${dated ? this.choosingSections : nothing} @click=${press}>Print</button>
      <div class="menu" ?hidden=${!this.choosingSections} @mousedown=${keepFocus}>
        <button @click=${() => print('day')}>By day</button>
        <button @click=${() => print('machine')}>By machine</button>
      </div>
    </div>`;
  }

  private legend() {
    const { colouring, moved, previewing } = this.planner;
    const change = previewing ? 'would move' : 'moved since your last change';
    return html`<span class="legend" slot="legend">
      ${colouring.legend.map((value, hue) => html`<span><i class="swatch" style="background: ${jobVariable(hue)}"></i>${value}</span>`)}
      <span class="moves" role="status">${moved.length ? html`<i aria-hidden="true">◢</i><b>${exact(moved.length)} ${change}</b>` : nothing}</span>
    </span>`;
  }

  private notice() {
    const { planner } = this;
    const { fault, refusal } = this.session.outcome;
    if (fault)
      return html`<p class="note">${this.editable ? 'This is the last plan from before the fault in the problem below.' : fault.message}</p>`;
    if (refusal) return html`<p class="note" role="alert">${refusal}</p>`;
    if (!planner.previewing) return nothing;
    return html`<p class="note plain">This is the plan with <b>${planner.chosen}</b> in it. Nothing has been changed yet.</p>`;
  }

  protected override render() {
    const { planner, session } = this;
    const { playback } = planner;
    const { state, outcome } = session;
    if (!playback) {
      const mend = outcome.fault?.kind === 'input' && this.editable;
      return html`<p class="hint">${mend ? 'Mend the problem to see its plan.' : (outcome.fault?.message ?? 'Starting the solver…')}</p>`;
    }
    const headline = html`<div class="row verdict" slot="headline" role="status">${this.verdict(playback)}</div>`;
    if (playback.problem.objective === 'matching')
      return html`${this.notice()}${headline}<slotwise-timeline .playback=${playback} label="Plan"></slotwise-timeline>`;
    const pinnable =
      this.editable && !outcome.fault && !planner.previewing && takesRules(playback.problem);
    const waiting =
      !outcome.fault &&
      outcome.activity === 'solving' &&
      (outcome.instance !== state.instance || !outcome.playback?.result);
    return html`${keyed(
      session.document,
      html`<slotwise-plan-timeline .playback=${playback} .marks=${planner.marks} ?pinnable=${pinnable} ?waiting=${waiting}
        @choose-job=${({ detail }: CustomEvent<string | null>) => planner.choose(detail)}
        @pin=${({ detail }: CustomEvent<Placing>) => session.edit(withPin(session.state.instance, playback, detail))}
        @unpin=${({ detail }: CustomEvent<string>) => session.edit(withoutPins(session.state.instance, [detail]))}>
        ${headline} ${this.tools()} ${this.printing(playback)} ${this.legend()}
      </slotwise-plan-timeline>`,
    )}${this.notice()}`;
  }
}
