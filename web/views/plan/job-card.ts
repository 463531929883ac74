/** The chosen job: where it is and how to hold it there, or what fitting it in would take. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Explanation, Id, Result } from '../../engine/types';
import { reasonFor } from '../../formats/fields';
import { placeText } from '../../results/plan-words';
import type { Playback } from '../../results/playback';
import { machineName, nameOf, tardinessOf } from '../../results/problem';
import { countsJobs, exact, lengthText, valueText } from '../../results/wording';
import {
  nearestPlacing,
  placingOf,
  takesRules,
  withoutPins,
  withPin,
} from '../../session/plan/pins';
import type { Planner } from '../../session/plan/planner';
import { tidy } from '../../support/numbers';
import { textOf } from '../common/view';

const MOST_NAMED = 6;
const MOST_MACHINES = 60;

export const jobLink = (planner: Planner, id: Id) =>
  html`<button class="link" @click=${() => planner.choose(id)}>${id}</button>`;

/** What is lost by fitting a job in; `null` where no plan was found with it. */
export const costOf = (result: Result, { forced }: Explanation) =>
  forced.value === null || result.value === null ? null : tidy(result.value - forced.value);

function blockersText(planner: Planner, blockers: Id[]) {
  const named = blockers.slice(0, MOST_NAMED);
  const more = blockers.length - named.length;
  const joint = (at: number) => (at === 0 ? '' : at === named.length - 1 && !more ? ' and ' : ', ');
  return html`It would fit in place of ${named.map((id, at) => html`${joint(at)}${jobLink(planner, id)}`)}${more ? ` and ${exact(more)} more` : ''}.`;
}

function whatItTakes(
  planner: Planner,
  { problem, clock }: Playback,
  result: Result,
  editable: boolean,
) {
  const answer = planner.answerFor(planner.chosen ?? '');
  if (typeof answer !== 'object')
    return html`<p class="hint">${answer ?? 'Working out what it would take…'}</p>`;
  const { blockers, forced } = answer;
  const cost = costOf(result, answer);
  if (cost === null)
    return html`<p>${forced.status === 'infeasible' ? 'No plan can hold it under these rules.' : 'No plan with it was found in the time.'}</p>`;
  const plan =
    forced.status === 'optimal' ? 'The best plan with it' : 'The best plan found with it';
  const amount = valueText(Math.abs(cost), problem, clock);
  const [verb, less] = countsJobs(problem) ? ['holds', 'fewer'] : ['is worth', 'less'];
  const worth =
    cost === 0
      ? `${verb} as ${less === 'less' ? 'much' : 'many'}`
      : `${verb} ${amount} ${cost > 0 ? less : 'more'}`;
  const change = cost === 0 ? '' : ` (${cost > 0 ? '−' : '+'}${amount})`;
  return html`<p>${blockers.length ? blockersText(planner, blockers) : nothing} ${plan} ${worth}.</p>
    <div class="row">
      ${editable ? html`<button class="primary" @click=${() => planner.fitIn()}>Fit it in${change}</button>` : nothing}
      <button @click=${() => planner.showPreview(!planner.previewing)}>${planner.previewing ? 'Back to your plan' : 'Show that plan'}</button>
    </div>`;
}

function pinning(planner: Planner, playback: Playback, job: number) {
  const { session } = planner;
  const { problem } = playback;
  const here = placingOf(playback, job);
  if (!here || !takesRules(problem)) return nothing;
  const pinned = problem.jobs[job]?.pin;
  const toggle = () => {
    const { instance } = session.state;
    session.edit(
      pinned ? withoutPins(instance, [nameOf(problem, job)]) : withPin(instance, playback, here),
    );
  };
  const machines = problem.machines.length <= MOST_MACHINES ? [...problem.machines.keys()] : [];
  const elsewhere = machines.flatMap((machine) =>
    machine === here.machine ? [] : (nearestPlacing(playback, { ...here, machine }) ?? []),
  );
  const move = (event: Event) => {
    const placing = elsewhere[Number(textOf(event) || -1)];
    if (placing) session.edit(withPin(session.state.instance, playback, placing));
  };
  return html`<div class="row">
    <button @click=${toggle}>${pinned ? 'Unpin' : 'Pin it here'}</button>
    <select aria-label="Move to another machine" ?hidden=${elsewhere.length === 0} @change=${move}>
      <option value="" .selected=${live(true)}>Move to…</option>
      ${elsewhere.map(({ machine }, at) => html`<option value=${at}>${machineName(problem, machine)}</option>`)}
    </select>
  </div>`;
}

export function jobCard(planner: Planner, editable: boolean) {
  const { playback, fault } = planner.session.outcome;
  const job = planner.positionOf(planner.chosen);
  const shown = planner.previewing ? playback : planner.playback;
  if (job === undefined || !shown) return nothing;
  const { problem, clock, result, final } = shown;
  const [window] = problem.jobs[job]?.windows ?? [];
  const runs = final.placed.get(job);
  const late = runs ? tardinessOf(problem, runs) : 0;
  const facts = [
    planner.colouring.detailOf(job),
    window && lengthText(window.length, clock),
    window &&
      problem.objective === 'throughput' &&
      !countsJobs(problem) &&
      `worth ${exact(window.weight)}`,
    late && `${lengthText(late, clock)} late`,
  ].filter(Boolean);
  const title = html`<p><b>${planner.chosen}</b>${facts.map((fact) => `, ${fact}`)}</p>`;
  if (runs)
    return html`<div class="card stack">${title}
      <p>${placeText(shown, job)}${problem.jobs[job]?.pin ? ', pinned' : ''}</p>
      ${editable && (!fault || problem.jobs[job]?.pin) ? pinning(planner, shown, job) : nothing}</div>`;
  if (result?.value == null) return nothing;
  const explains = problem.objective === 'throughput' && !fault;
  return html`<div class="card stack">${title}
    <p ?hidden=${Boolean(planner.explanation?.blockers.length && planner.explanation.forced.value !== null)}>${reasonFor(result, planner.chosen ?? '') ?? 'It was not chosen.'}</p>
    ${explains ? whatItTakes(planner, shown, result, editable) : nothing}</div>`;
}
