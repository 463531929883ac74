/** The problem as its owner put it: the goal, the rules and their own table. Fires `open-text`. */
import { css, html, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Instance } from '../../engine/types';
import { placeText } from '../../results/plan-words';
import { counted } from '../../results/wording';
import { itemsIn } from '../../session/edits';
import { icon } from '../common/icons';
import { controls } from '../common/styles';
import type { JobTable } from '../problem/job-table';
import type { TablePlan } from '../problem/table-editing';
import { measure } from '../timeline/canvas';
import '../problem/job-table';
import { faultNote, goalMenu, historyButtons } from '../problem/parts';
import { PlanView } from './plan-view';
import './rules';

const SAMPLED_JOBS = 40;

/** For each instance that was opened, the warnings that its owner has read. */
const dismissed = new WeakMap<object, Set<string>>();

@customElement('slotwise-plan-problem')
export class PlanProblem extends PlanView {
  static override styles = [
    controls,
    css`
      .stack { gap: 10px; }
      .heading { gap: 2px; margin: -5px -6px -6px 0; color: var(--muted); }
      .note .link { color: inherit; text-decoration: underline; }
      .foot { align-items: baseline; gap: 4px 24px; }
      .warning { flex-wrap: nowrap; padding-block: 4px; }
      ::slotted(*) { flex: 1 1 300px; }
    `,
  ];

  @query('slotwise-job-table') private table?: JobTable;
  private width = 0;

  private tablePlan(): TablePlan {
    const { planner } = this;
    const { playback, colouring } = planner;
    const moved = new Set(planner.moved.map(String));
    const conflict = new Set(planner.conflict);
    const placeAt = (job: number) =>
      playback ? placeText(playback, job, { withEnd: playback.clock?.style !== 'date' }) : '';
    const sample = [...(playback?.final.placed.keys() ?? [])].slice(0, SAMPLED_JOBS);
    const widths = sample.map((job) => measure(`${placeAt(job)} · pinned`, 14));
    // It only grows, so that the columns stand still from plan to plan.
    this.width = Math.min(Math.max(this.width, 80, ...widths), 330);
    return {
      width: this.width,
      hueOf: (name) => colouring.hueOf(planner.positionOf(name) ?? -1),
      placeOf(name) {
        const job = planner.positionOf(name) ?? -1;
        const place = placeAt(job);
        if (conflict.has(name)) return 'in conflict';
        if (playback?.final.rejected.has(job))
          return moved.has(name) ? 'newly left out' : 'left out';
        const status = playback?.problem.jobs[job]?.pin ? 'pinned' : moved.has(name) ? 'moved' : '';
        return place && status ? `${place} · ${status}` : place;
      },
    };
  }

  private warning(text: string) {
    const dismiss = () => {
      const { document } = this.session;
      dismissed.set(document, new Set(dismissed.get(document)).add(text));
      this.requestUpdate();
    };
    return html`<div class="note row warning"><p class="grow" role="status">${text}</p>
      <button class="quiet" aria-label="Dismiss" @click=${dismiss}>${icon('close')}</button></div>`;
  }

  protected override render() {
    const { planner, session } = this;
    const { state, outcome, history } = session;
    const { fault } = outcome;
    const { noun } = planner;
    const edit = ({ detail }: CustomEvent<{ instance: Instance; gesture?: object }>) =>
      session.edit(detail.instance, detail.gesture);
    const table = html`<slotwise-job-table .instance=${state.instance} .fault=${fault && { ...fault.place, message: fault.message }}
      .dialect=${planner.dialect} .plan=${this.tablePlan()} .chosen=${planner.chosen} @edit=${edit} @open-text=${this.relay}
      @choose-job=${({ detail }: CustomEvent<string>) => planner.choose(detail)}
      @undo=${() => session.undo()} @redo=${() => session.redo()}></slotwise-job-table>`;
    return html`<div class="stack">
      <div class="row heading"><h2 class="caption grow">Problem</h2>${historyButtons(history, (way) => session[way]())}</div>
      <slotwise-rules .planner=${planner}>${goalMenu(state.instance, (goal) => session.setObjective(goal))}</slotwise-rules>
      ${keyed(session.document, table)}
      ${fault ? faultNote(fault, () => this.table?.showFault()) : nothing}
      <div class="row foot">
        <button class="link" @click=${() => this.table?.addJob()}>+ Add ${noun === 'pair' ? 'an edge' : 'a job'}</button>
        <span class="hint" ?hidden=${Boolean(state.table)}>${counted(itemsIn(state.instance).length, noun)}</span>
        <slot name="reading"></slot>
      </div>
      ${session.warnings.filter((text) => !dismissed.get(session.document)?.has(text)).map((text) => this.warning(text))}
    </div>`;
  }
}
