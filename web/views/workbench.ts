/** The three panels over one session. Fires `score`, and `open-text` and `example` for its owner to load. */

import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import type { Instance, Objective } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { plannerOf } from '../session/plan/planner';
import { planLayout } from './plan/layout';
import type { PrintSheet, Sections } from './plan/print-sheet';
import './plan/left-out';
import './plan/plan';
import './plan/plan-problem';
import './plan/print-sheet';
import { sheetOf } from './problem/table-shape';
import './algorithm/algorithm-panel';
import './break-it';
import './compare';
import './exercise/your-turn';
import './common/plot';
import './problem/problem-panel';
import { type Chart, progressCharts, stepCharts } from '../results/charts';
import type { WindowEdit } from '../results/problem';
import { withWindow } from '../session/edits';
import type { Choices } from '../session/session';
import { type Mode, modesOf, type Turn, UNPLANNED } from '../session/state';
import { icon } from './common/icons';
import { SessionView } from './common/session-view';
import { controls } from './common/styles';
import { lectureLayout } from './watch/layout';
import type { Watch } from './watch/watch';
import './watch/watch';
import type { WhyView } from './why/why';
import './why/why';

type Edit = CustomEvent<{ instance: Instance; gesture?: object }>;

const TITLES: Record<Mode, string> = {
  plan: 'Plan',
  watch: 'Watch',
  why: 'Why',
  compare: 'Compare',
  'your-turn': 'Your turn',
  'break-it': 'Break it',
};

/** What can be shown beside the schedule. */
export const PANELS = ['problem', 'algorithm', 'modes'] as const;
export type Panel = (typeof PANELS)[number];

@customElement('slotwise-workbench')
export class Workbench extends SessionView {
  static override styles = [
    controls,
    css`
      :host { container-type: inline-size; }
      .panels { display: grid; gap: 14px; grid-template: 'stage' 'algorithm' 'problem' / minmax(0, 1fr); }
      .no-algorithm { grid-template-areas: 'stage' 'problem'; }
      section { min-width: 0; padding: 16px; border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); }
      .problem { grid-area: problem; }
      .algorithm { grid-area: algorithm; }
      .stage { grid-area: stage; padding-top: 0; }
      [role='tablist'] { display: flex; gap: 22px; margin: 0 -16px 12px; padding: 0 16px; border-bottom: 1px solid var(--rule); }
      [role='tab'], [role='tab']:hover {
        height: 46px; margin-bottom: -1px; padding: 2px 0 0; border: 0; border-bottom: 2px solid transparent; border-radius: 0;
        background: none; color: var(--muted);
      }
      [role='tab'][aria-selected='true'] { border-color: var(--accent); color: var(--ink); }
      .stage:not(:has([role='tablist'])) { padding-top: 16px; }
      .panels.no-problem { grid-template: 'stage' 'algorithm' / minmax(0, 1fr); }
      .panels.no-problem.no-algorithm { grid-template: 'stage' / minmax(0, 1fr); }
      .panels.why.no-problem:not(.no-algorithm) { grid-template: 'stage' 'algorithm' / minmax(0, 1fr); }
      @container (max-width: 480px) { [role='tablist'] { justify-content: space-between; gap: 0; padding: 0 10px; font-size: 13.5px; white-space: nowrap; } }
      @container (min-width: 840px) {
        .panels.no-problem { grid-template: 'stage algorithm' / minmax(0, 1fr) 280px; }
        .no-problem slotwise-algorithm-panel { max-height: var(--panel-height); }
      }
      @container (min-width: 760px) {
        .panels { grid-template: 'stage stage' 'problem algorithm' / minmax(0, 1fr) minmax(0, 1fr); }
        .no-algorithm { grid-template-areas: 'stage stage' 'problem problem'; }
      }
      @container (min-width: 1150px) {
        .panels {
          /* A wide table, with its padding and scrollbar, takes what the timeline can spare. */
          --problem: max(clamp(340px, 27%, 470px), min(var(--table) + 34px, 100% - 916px, 38%));
          grid-template: 'problem stage algorithm' / var(--problem) minmax(0, 1fr) clamp(270px, 22%, 400px);
        }
        .why:not(.no-problem, .no-algorithm) { grid-template-areas: 'problem stage stage' 'problem algorithm algorithm'; grid-template-rows: auto 1fr; }
        slotwise-algorithm-panel { max-height: var(--panel-height); }
        .no-algorithm { grid-template-areas: 'problem stage stage'; }
      }
      @media print { .unprinted { display: none !important; } }
    `,
    planLayout,
    lectureLayout,
  ];

  @property({ attribute: false }) panels: readonly Panel[] = PANELS;
  /** Whether Watch too prints as the plan, which suits a page with nothing else on it. */
  @property({ type: Boolean }) printsPlan = false;
  /** In somebody else's page: it keeps to a column's height, and can go back to the instance that it was given. */
  @property({ type: Boolean }) embedded = false;
  /** The address of the solver's page, for the link that hands an attempt in. */
  @property() site = '';
  /** Whether the algorithm's panel is open, where a narrow column folds it away. */
  @state() private unfolded = false;
  @query('slotwise-print-sheet') private sheet?: PrintSheet;
  @query('slotwise-watch') watch?: Watch;
  @query('slotwise-why') why?: WhyView;

  /** A proof's steps are not those of the run. */
  private enter(mode?: Mode): void {
    const { mode: before, step } = this.session.state;
    this.session.look({ mode, step: (mode === 'why') === (before === 'why') ? step : null });
  }

  private tabs() {
    const { mode } = this.session.state;
    const modes = modesOf(this.session.state);
    const key = async (event: KeyboardEvent) => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!by) return;
      event.preventDefault();
      this.enter(modes.at((modes.indexOf(mode) + by) % modes.length));
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
    };
    return html`<div role="tablist" aria-label="Mode" @keydown=${key}>
      ${modes.map(
        (
          each,
        ) => html`<button role="tab" id=${each} aria-selected=${each === mode} tabindex=${each === mode ? 0 : -1}
          aria-controls="mode" @click=${() => this.enter(each)}>${TITLES[each]}</button>`,
      )}
    </div>`;
  }

  private readonly choose = ({ detail }: CustomEvent<Choices>) => this.session.choose(detail);

  private moveWindow({ detail }: CustomEvent<WindowEdit>): void {
    const { state, outcome } = this.session;
    if (!outcome.playback || !outcome.instance) return;
    // The move is measured from the picture, which keys pressed quickly can run ahead of.
    const moved = withWindow(outcome.instance, outcome.playback, detail).jobs?.[detail.job];
    const { jobs } = state.instance;
    if (moved && jobs && jobs.length === outcome.instance.jobs?.length)
      this.session.edit({ ...state.instance, jobs: jobs.with(detail.job, moved) });
  }

  private stage() {
    const { session } = this;
    const { state, outcome } = session;
    if (state.mode === 'plan')
      return html`<slotwise-plan .planner=${plannerOf(session)} ?editable=${this.panels.includes('problem')}
        @print=${({ detail }: CustomEvent<Sections>) => this.sheet?.print(detail)}></slotwise-plan>`;
    if (state.mode === 'why')
      return html`<slotwise-why .state=${state} .outcome=${outcome} ?choosing=${this.panels.includes('algorithm')} @choose=${this.choose}
        @example=${this.relay} @seek=${({ detail }: CustomEvent<number>) => session.look({ step: detail })}></slotwise-why>`;
    if (state.mode === 'your-turn')
      return html`<slotwise-your-turn .state=${state} .outcome=${outcome} site=${this.site} @score=${this.relay}
        @turn=${({ detail }: CustomEvent<Turn>) => session.look(detail)}></slotwise-your-turn>`;
    if (state.mode === 'break-it') {
      const load = ({ detail }: CustomEvent<Instance>) =>
        session.replace({ ...session.state, ...UNPLANNED, instance: detail, step: null });
      return html`<slotwise-break-it .state=${state} .outcome=${outcome} @found=${load} @window-edit=${this.moveWindow}></slotwise-break-it>`;
    }
    if (state.mode === 'compare') {
      if (outcome.fault)
        return html`<p class="note">Mend the fault in the problem to compare the algorithms.</p>`;
      return outcome.playback && outcome.instance
        ? html`<slotwise-compare .state=${{ ...state, instance: outcome.instance }} .playback=${outcome.playback}></slotwise-compare>`
        : nothing;
    }
    return html`<slotwise-watch ?editable=${this.panels.includes('problem')} .outcome=${outcome} .position=${state.step} .document=${session.document}
      ?hideOptimum=${state.hideOptimum} @seek=${({ detail }: CustomEvent<number | null>) => session.look({ step: detail })}
      @stop=${() => session.stop()} @choose=${this.choose} @window-edit=${this.moveWindow}>${this.plots('steps')}</slotwise-watch>`;
  }

  /** A search's progress stands beside its few lines; figures of the steps stand under the player. */
  private plots(over: Chart['over']) {
    const { state, outcome } = this.session;
    const steps = outcome.playback?.steps ?? [];
    const charts = steps.length > 0 ? stepCharts(steps) : progressCharts(outcome.progress);
    return charts
      .filter((chart) => chart.over === over)
      .map(
        (chart) =>
          html`<slotwise-plot .chart=${chart} .position=${steps.length ? state.step : null}></slotwise-plot>`,
      );
  }

  private algorithm() {
    const { state, outcome } = this.session;
    const steps = (state.mode === 'watch' && outcome.playback?.steps) || [];
    return html`<section class="algorithm" aria-label="The algorithm">
      <button class="link fold" aria-expanded=${this.unfolded} @click=${() => {
        this.unfolded = !this.unfolded;
      }}>${icon('forward')}<span>${outcome.catalogue.find(({ id }) => id === state.algorithm)?.title ?? 'The algorithm'}</span></button>
      <slotwise-algorithm-panel .state=${state} .catalogue=${outcome.catalogue}
        .line=${steps[(state.step ?? 0) - 1]?.line ?? null} @choose=${this.choose} @example=${this.relay}>
        ${this.plots('seconds')}
      </slotwise-algorithm-panel>
    </section>`;
  }

  private problem() {
    const { session } = this;
    const { state, outcome, history } = session;
    return html`<section class="problem" aria-label="The problem">
      <slotwise-problem-panel .instance=${state.instance} .document=${session.document} .problem=${outcome.playback?.problem ?? null}
        .fault=${outcome.fault} .warnings=${session.warnings} .canUndo=${history.canUndo} .canRedo=${history.canRedo}
        @edit=${({ detail }: Edit) => session.edit(detail.instance, detail.gesture)}
        @rewrite=${({ detail }: Edit) => session.rewrite(detail.instance, detail.gesture)}
        @objective=${({ detail }: CustomEvent<Objective>) => session.setObjective(detail)}
        @undo=${() => session.undo()} @redo=${() => session.redo()} @open-text=${this.relay}>
        <slot name="reading" slot="reading"></slot>
      </slotwise-problem-panel>
    </section>`;
  }

  /** In the Plan mode the problem stands below the schedule, beside what is left out. */
  private belowPlan(table: boolean) {
    const planner = plannerOf(this.session);
    const problem = html`<section class="problem" aria-label="The problem">
      <slotwise-plan-problem .planner=${planner} @open-text=${this.relay}><slot name="reading" slot="reading"></slot></slotwise-plan-problem>
    </section>`;
    return html`${table ? problem : nothing}
      <section class="aside" aria-label="Left out"><slotwise-left-out .planner=${planner} ?editable=${table}></slotwise-left-out></section>`;
  }

  protected override render() {
    const { session, panels } = this;
    const { mode, instance } = session.state;
    const [table, tabs, plan] = [
      panels.includes('problem'),
      panels.includes('modes'),
      mode === 'plan',
    ];
    const algorithm = panels.includes('algorithm') && mode !== 'compare' && !plan;
    const below = plan && (table || panels.includes('algorithm'));
    const sheet =
      (plan || (this.printsPlan && mode === 'watch')) && objectiveOf(instance) !== 'matching';
    const layout: Record<string, boolean> = plan
      ? { plan, 'with-table': table }
      : { panels: true, why: mode === 'why', 'no-problem': !table, 'no-algorithm': !algorithm };
    const reset = html`<p class="note plain row reset"><span class="grow">This is no longer the page's own instance.</span>
      <button class="link" @click=${() => session.reset()}>Reset</button></p>`;
    const { embedded } = this;
    return html`<div class=${classMap({ ...layout, embedded, folded: algorithm && !this.unfolded, unprinted: sheet })} style="--table: ${table && !plan ? sheetOf(instance).least : 0}px">
      ${table && !plan ? this.problem() : nothing}
      <section class="stage" aria-label="The schedule">
        ${tabs ? this.tabs() : nothing}
        <div id="mode" role=${tabs ? 'tabpanel' : nothing} aria-labelledby=${tabs ? mode : nothing}>${this.stage()}</div>
        ${embedded && session.replaced ? reset : nothing}
      </section>
      ${algorithm ? this.algorithm() : below ? this.belowPlan(table) : nothing}
    </div>
    ${sheet ? html`<slotwise-print-sheet .planner=${plannerOf(session)}></slotwise-print-sheet>` : nothing}`;
  }
}
