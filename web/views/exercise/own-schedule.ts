/** The reader's own schedule, checked by the verifier after every move. Fires `score` and `turn`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  check,
  type Instance,
  type Problem,
  type ScheduleEntry,
  type Verdict,
} from '../../library/index';
import type { Limits } from '../../results/gap';
import { closeness, meets } from '../../results/gap';
import type { Playback } from '../../results/playback';
import { boundText, counted, exact, minimises, valueText } from '../../results/wording';
import { isSearch, type Turn } from '../../session/state';
import { messageOf } from '../../support/errors';
import { controls, tiles } from '../common/styles';
import { View } from '../common/view';
import type { Move } from './board';
import { ruleFacts } from './rule-facts';
import './board';
import { type Position, positionsIn, scheduleAt, startingPositions } from './placing';
import type { ScheduleScore } from './score-events';

@customElement('slotwise-own-schedule')
export class OwnSchedule extends View {
  static override styles = [
    controls,
    tiles,
    css`.note { display: flex; align-items: center; min-height: 40px; }`,
  ];

  @property({ attribute: false }) instance!: Instance;
  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) limits: Limits | null = null;
  @property({ attribute: false }) attempt?: ScheduleEntry[];
  @property({ type: Boolean }) hideOptimum = false;
  @state() private positions: Position[] = [];
  @state() private verdict: Verdict | null = null;
  /** The attempt that the positions stand for. They say more: where a block lies in its own row. */
  private shown?: ScheduleEntry[];

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { problem } = this.playback;
    const another = changed.has('playback') && changed.get('playback')?.problem !== problem;
    if (!another && !(changed.has('attempt') && this.attempt !== this.shown)) return;
    this.verdict = null;
    this.shown = this.attempt;
    void this.arrange(positionsIn(this.playback, this.attempt), false);
  }

  private get optimum(): number | null {
    const { value = null, bound = null } = this.limits ?? {};
    return meets(value, bound) ? value : null;
  }

  private async arrange(positions: Position[], scored: boolean): Promise<void> {
    this.positions = positions;
    const schedule = scheduleAt(this.playback, positions);
    if (scored) {
      this.shown = schedule.length > 0 ? schedule : undefined;
      this.emit<Turn>('turn', { attempt: this.shown });
    }
    const verdict = await check(this.instance, { schedule }).catch((error) => ({
      valid: false,
      value: null,
      problems: [messageOf(error)],
    }));
    if (positions !== this.positions) return;
    this.verdict = verdict;
    if (!scored) return;
    const { problem, result } = this.playback;
    const { valid, value } = verdict;
    const best = this.limits?.value ?? null;
    this.emit<ScheduleScore>('score', {
      exercise: 'schedule',
      score:
        value === null || best === null ? 0 : closeness(value, best, minimises(problem.objective)),
      ...{ valid, value, schedule, optimum: this.optimum },
      algorithm: result?.algorithm ?? '',
      algorithmValue: result?.value ?? null,
    });
  }

  private remark() {
    const { verdict, positions, optimum } = this;
    const { problem, result } = this.playback;
    const waiting = positions.filter(({ machine }) => machine === null).length;
    // Jobs that are not placed yet are no mistake.
    const broken = verdict?.problems.find((each) => !each.endsWith('every job must run.'));
    if (broken) return { tone: 'bad', text: broken };
    if (waiting === positions.length) {
      return {
        tone: 'plain',
        text: 'Drag a job up onto a machine, or Tab to it and use the arrow keys. Its line shows when it may run.',
      };
    }
    if (minimises(problem.objective) && waiting > 0) {
      return {
        tone: 'plain',
        text: `No rule is broken so far, with ${counted(waiting, 'job')} still to place.`,
      };
    }
    const [mine, theirs] = [verdict?.value ?? null, result?.value ?? null];
    if (this.hideOptimum) return { tone: 'plain', text: 'Your schedule is valid.' };
    if (meets(mine, optimum))
      return { tone: 'good', text: 'Optimal: no schedule is better than yours.' };
    const ahead =
      mine !== null &&
      theirs !== null &&
      mine !== theirs &&
      mine < theirs === minimises(problem.objective);
    const more = optimum === null ? '' : ' A better one exists.';
    return {
      tone: 'plain',
      text: `Your schedule is valid${ahead ? ', and beats the algorithm' : ''}.${more}`,
    };
  }

  protected override render() {
    const { problem, clock, result } = this.playback;
    const shown = (value?: number | null) =>
      value == null ? '–' : valueText(value, problem, clock);
    const { optimum, limits } = this;
    const limit =
      limits?.bound == null
        ? '–'
        : `${minimises(problem.objective) ? '≥' : '≤'} ${boundText(limits.bound, problem, clock)}`;
    const { tone, text } = this.remark();
    const placed = this.positions.some(({ machine }) => machine !== null);
    return html`<div class="stack">
      <dl class="tiles">
        <div><dt>You</dt><dd>${shown(this.verdict?.value)}</dd></div>
        ${this.hideOptimum && isSearch(result?.algorithm ?? '') ? nothing : html`<div><dt>The algorithm</dt><dd>${shown(result?.value)}</dd></div>`}
        ${this.hideOptimum ? nothing : html`<div><dt>Best possible</dt><dd>${optimum === null ? limit : shown(optimum)}</dd></div>`}
      </dl>
      <slotwise-board .playback=${this.playback} .positions=${this.positions}
        @move=${({ detail }: CustomEvent<Move>) => this.arrange(this.positions.with(detail.job, detail.to), true)}></slotwise-board>
      <p class="note ${tone}" role="status">${text}</p>
      <div class="row">
        <p class="hint grow">${facts(problem)} ${ruleFacts(this.playback)}</p>
        ${placed ? html`<button @click=${() => this.arrange(startingPositions(problem), true)}>Start again</button>` : nothing}
      </div>
    </div>`;
  }
}

/** What the board cannot show: the numbers that differ between the jobs. */
function facts({ jobs, budget, heights, capacity, preemptive }: Problem): string {
  const list = (name: string, of: (job: Problem['jobs'][number]) => number[]) => {
    const amounts = jobs.map((job) => [...new Set(of(job))].map(exact).join(' or '));
    if (amounts.every((amount) => amount === '1')) return '';
    return `${name}: ${jobs.map(({ id }, job) => `${id} ${amounts[job]}`).join(', ')}.`;
  };
  const order = jobs.flatMap(({ id, after }) =>
    after.length ? `${id} after ${after.map((job) => jobs[job]?.id).join(' and ')}` : [],
  );
  return [
    list('Weights', ({ windows }) => windows.map(({ weight }) => weight)),
    budget === null
      ? ''
      : `Budget: ${[budget].flat().map(exact).join(', ')}. ${list('Costs', ({ windows }) => windows.map(({ cost }) => cost))}`,
    heights ? `Capacity: ${exact(capacity)}. ${list('Heights', ({ height }) => [height])}` : '',
    order.length ? `Order: ${order.join('; ')}.` : '',
    preemptive ? 'Here you place whole jobs; the best schedule may interrupt them.' : '',
  ].join(' ');
}
