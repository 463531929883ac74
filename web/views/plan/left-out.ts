/** What wants the planner's eye: the jobs that conflict, are left out or are late, and the chosen one. */
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Id, Result } from '../../engine/types';
import { reasonFor } from '../../formats/fields';
import type { Playback } from '../../results/playback';
import { hasDueDates, machineName, nameOf, tardinessOf } from '../../results/problem';
import { counted, exact, lengthText, valueText } from '../../results/wording';
import { withoutPins, withRequired } from '../../session/plan/pins';
import { groupBy } from '../../support/collections';
import { tidy } from '../../support/numbers';
import { controls } from '../common/styles';
import { costOf, jobCard, jobLink } from './job-card';
import { PlanView } from './plan-view';

const AT_A_TIME = 50;

@customElement('slotwise-left-out')
export class LeftOut extends PlanView {
  static override styles = [
    controls,
    css`
      :host { display: flex; flex-direction: column; gap: 10px; max-height: 100%; }
      .card { flex: none; gap: 8px; padding: 12px 13px; border-radius: 10px; background: var(--accent-wash); }
      p .link { display: inline; min-height: 0; font-weight: 400; text-decoration: underline; }
      .list { min-height: 70px; max-height: var(--list-height, 320px); margin: 0 -6px; padding: 2px; overflow: auto; scrollbar-width: thin; }
      ul { padding: 0; list-style: none; font-size: 14px; }
      li { border-bottom: 1px solid var(--rule); }
      .line { display: grid; grid-template-columns: minmax(70px, auto) minmax(0, 1fr); align-items: baseline; justify-content: start; gap: 14px; width: 100%; min-height: 32px; padding: 5px 4px; border: 0; border-radius: 4px; font-weight: 400; text-align: left; }
      .line b { max-width: 170px; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
      .line span { display: -webkit-box; overflow: hidden; color: var(--muted); -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
      .line[aria-current='true'] { background: var(--accent-wash); }
      .conflict { padding: 6px 4px; }
      .conflict .row { margin-top: 6px; }
      .conflict .grow { flex-basis: 70px; }
      .conflict .row > button { min-height: 30px; }
    `,
  ];

  @state() private shown = AT_A_TIME;

  private list<T>(items: T[], line: (item: T) => unknown) {
    if (items.length === 0) return nothing;
    return html`<div class="list" tabindex="0" role="group" aria-labelledby="title">
      <ul>${items.slice(0, this.shown).map((item) => html`<li>${line(item)}</li>`)}</ul>
      <button class="link" ?hidden=${items.length <= this.shown} @click=${() => {
        this.shown += 4 * AT_A_TIME;
      }}>Show more</button>
    </div>`;
  }

  private line(id: Id, text: string) {
    const { planner } = this;
    return html`<button class="line" title=${text} aria-current=${String(id) === planner.chosen}
      @click=${() => planner.choose(id)}><b>${id}</b><span>${text}</span></button>`;
  }

  private conflict({ problem }: Playback, result: Result) {
    const { planner, session } = this;
    const mend = (id: string) => {
      const { pin, required } = problem.jobs[planner.positionOf(id) ?? -1] ?? {};
      const ease = () => {
        const { instance } = session.state;
        session.edit(pin ? withoutPins(instance, [id]) : withRequired(instance, [id], false));
      };
      if (!this.editable || !(pin || (required && problem.objective === 'throughput')))
        return nothing;
      return html`<button @click=${ease}>${pin ? `Unpin ${id}` : `Let ${id} be left out`}</button>`;
    };
    const line = ([reason, named]: [
      string | undefined,
      string[],
    ]) => html`<div class="conflict"><p>${reason}</p>
      ${named.slice(0, AT_A_TIME).map((id) => html`<div class="row"><p class="grow">${jobLink(planner, id)}</p>${mend(id)}</div>`)}</div>`;
    const ids = Object.keys(result.reasons);
    const reasons = [...groupBy(ids, (id) => reasonFor(result, id))];
    const undo = html`<div class="row"><button class="primary" @click=${() => session.undo()}>Undo the last change</button></div>`;
    return {
      title: `In conflict: ${exact(ids.length)}`,
      body: html`${this.list(reasons, line)}${this.editable && session.history.canUndo && session.state.plan ? undo : nothing}`,
    };
  }

  private leftOut({ problem, clock }: Playback, result: Result) {
    const why = (id: Id) => {
      const answer = this.planner.answerFor(id);
      const cost = typeof answer === 'object' ? costOf(result, answer) : null;
      if (cost === null) return reasonFor(result, id) ?? 'It was not chosen.';
      return cost > 0
        ? `would cost ${valueText(cost, problem, clock)} to fit in`
        : 'would cost nothing to fit in';
    };
    return {
      title: `Left out: ${exact(result.unscheduled.length)}`,
      body: html`<p class="hint" ?hidden=${this.planner.chosen !== null || problem.objective !== 'throughput'}>Choose one to see what fitting it in would take.</p>
        ${this.list(result.unscheduled, (id) => this.line(id, why(id)))}`,
    };
  }

  /** With nothing left out: the late jobs, or else how busy each machine is. */
  private allIn({ problem, clock, final }: Playback) {
    const late = [...final.placed]
      .map(([job, runs]) => ({ job, by: tardinessOf(problem, runs) }))
      .filter(({ by }) => by > 0)
      .sort((a, b) => b.by - a.by);
    if (late.length > 0)
      return {
        title: `Late: ${exact(late.length)}`,
        body: this.list(late, ({ job, by }) =>
          this.line(nameOf(problem, job), `${lengthText(by, clock)} late`),
        ),
      };
    const lanes = [...groupBy([...final.placed.values()].flat(), (run) => run.machine)].sort(
      ([a], [b]) => a - b,
    );
    return {
      title: hasDueDates(problem.objective) ? 'Nothing is late' : 'Nothing is left out',
      body: this.list(lanes, ([machine, runs]) => {
        const busy = tidy(runs.reduce((sum, { start, end }) => sum + end - start, 0));
        const jobs = counted(new Set(runs.map(({ job }) => job)).size, this.planner.noun);
        return html`<div class="line"><b>${machineName(problem, machine)}</b><span>${jobs}, ${lengthText(busy, clock)} of work</span></div>`;
      }),
    };
  }

  private content() {
    const { playback } = this.session.outcome;
    const result = playback?.result;
    if (playback && result?.status === 'infeasible') return this.conflict(playback, result);
    if (!playback || result?.value == null) return { title: 'Left out', body: nothing };
    return result.unscheduled.length > 0 ? this.leftOut(playback, result) : this.allIn(playback);
  }

  protected override render() {
    const { title, body } = this.content();
    const { planner } = this;
    const card = jobCard(planner, this.editable);
    const planned =
      !planner.previewing &&
      planner.playback?.final.placed.has(planner.positionOf(planner.chosen) ?? -1);
    return html`${planned ? card : nothing}<h2 class="caption" id="title">${title}</h2>${planned ? nothing : card}${body}`;
  }
}
