/** What the parts of the Plan mode share: the plan on show, the chosen job, the search. Fires `change`. */
import type { Explanation, Id, Instance, Result, ScheduleEntry } from '../../engine/types';
import { objectiveOf } from '../../formats/fields';
import type { Marks } from '../../picture/plan/scene';
import { nounOf } from '../../results/plan-words';
import { Playback } from '../../results/playback';
import { nameOf, positionsOf } from '../../results/problem';
import { cached, latest } from '../../support/collections';
import { cellText, EXTRA } from '../cells';
import { itemsIn } from '../edits';
import type { Session } from '../session';
import { colouringOf } from './colouring';
import { extrasOf, ownersDialect } from './columns';
import { Explaining } from './explaining';
import { placingOf, withRequired } from './pins';

/** The first few jobs that are left out are explained unasked, once the plan has stood a moment. */
const UNASKED = { count: 4, mostJobs: 300, pauseMs: 800 };

/** An earlier schedule drawn on the problem in hand, as far as its jobs and machines are still there. */
function withSchedule({ problem, clock }: Playback, plan: ScheduleEntry[]): Playback {
  const readable = (time: number | string) =>
    Number.isFinite(typeof time === 'string' && clock ? clock.toSeconds(time) : Number(time));
  const schedule = plan.filter(
    ({ job, machine, start, end }) =>
      positionsOf(problem).has(String(job)) &&
      machine < (problem.machines.length || problem.jobs.length) &&
      [start, end].every(readable),
  );
  const result = { schedule, value: null, unscheduled: [], reasons: {} } as unknown as Result;
  return new Playback(problem, clock, result);
}

const searchedTexts = cached((instance: Instance) => {
  const fields = ['id', 'kind', ...extrasOf(instance).map((name) => EXTRA + name)];
  return itemsIn(instance).map((_, item) =>
    fields
      .map((field) => cellText(instance, { item }, field))
      .join(' ')
      .toLowerCase(),
  );
});

function search(instance: Instance, query: string): Set<number> {
  const words = query.toLowerCase().split(/\s+/);
  const texts = searchedTexts(instance);
  return new Set(
    [...texts.keys()].filter((job) => words.every((word) => texts[job]?.includes(word))),
  );
}

export class Planner extends EventTarget {
  /** The chosen job's id, so that it outlasts edits. */
  chosen: string | null = null;
  query = '';
  /** Whether the plan that fits in the chosen job is on show, in place of the plan in hand. */
  previewing = false;
  private explaining?: Explaining;
  private timer?: ReturnType<typeof setTimeout>;
  private document: object;
  private readonly kept = latest(withSchedule);
  private readonly preview = latest(
    ({ problem, clock }: Playback, forced: Result) => new Playback(problem, clock, forced),
  );
  private readonly dialectFor = latest(ownersDialect);
  private readonly colouringFor = latest(colouringOf);
  private readonly search = latest(search);

  constructor(readonly session: Session) {
    super();
    this.document = session.document;
    session.addEventListener('change', () => this.follow());
    this.follow();
  }

  get noun(): string {
    const { columns, instance } = this.session.state;
    return nounOf(columns, objectiveOf(instance));
  }

  get dialect() {
    const { state, outcome } = this.session;
    return this.dialectFor(state.columns, outcome.playback?.clock ?? null);
  }

  /** The instance that the picture shows: the last that was valid. */
  get instance(): Instance {
    return this.session.outcome.instance ?? this.session.state.instance;
  }

  get colouring() {
    return this.colouringFor(this.instance, this.dialect, this.session.state.colourBy);
  }

  /** While there is no schedule, the last plan stays on show. */
  get playback(): Playback | null {
    const { playback } = this.session.outcome;
    const { plan } = this.session.state;
    const forced = this.previewing && this.explanation?.forced;
    if (playback && forced) return this.preview(playback, forced);
    return playback && plan && playback.result?.value == null
      ? this.kept(playback, plan)
      : playback;
  }

  get moved(): Id[] {
    return (this.previewing ? this.explanation?.forced.moved : this.session.moved) ?? [];
  }

  /** The jobs that cannot all be placed, where there is no plan. */
  get conflict(): string[] {
    const result = this.session.outcome.playback?.result;
    return result?.status === 'infeasible' ? Object.keys(result.reasons) : [];
  }

  get found(): Set<number> | undefined {
    const query = this.query.trim();
    return query ? this.search(this.instance, query) : undefined;
  }

  /** What fitting in the chosen job would take, once that is known. */
  get explanation(): Explanation | undefined {
    const answer = this.answerFor(this.chosen ?? '');
    return typeof answer === 'object' ? answer : undefined;
  }

  get marks(): Marks {
    const { playback, found } = this;
    const { hueOf, detailOf } = this.colouring;
    const positions = (ids: Id[] = []) => ids.flatMap((id) => this.positionOf(id) ?? []);
    const chosen = this.positionOf(this.chosen);
    const out = playback && chosen !== undefined && !playback.final.placed.has(chosen);
    const place = out ? placingOf(playback, chosen) : undefined;
    return {
      ...{ hueOf, detailOf, chosen, found },
      waiting: place && { ...place, end: place.start + place.length },
      moved: new Set(positions(this.moved)),
      blockers: this.previewing ? [] : positions(this.explanation?.blockers ?? this.conflict),
    };
  }

  answerFor(id: Id) {
    return this.explaining?.answers.get(String(id));
  }

  positionOf(id: Id | null): number | undefined {
    const problem = this.session.outcome.playback?.problem;
    return id === null || !problem ? undefined : positionsOf(problem).get(String(id));
  }

  choose(id: Id | null): void {
    const chosen = id === null ? null : String(id);
    if (chosen === this.chosen) return;
    this.chosen = chosen;
    this.previewing = false;
    this.explainChosen();
    this.changed();
  }

  /** Chooses the first job that matches, or with `by` the next or the one before. */
  find(query: string, by = 0): void {
    this.query = query;
    const found = [...(this.found ?? [])];
    const at = by ? found.indexOf(this.positionOf(this.chosen) ?? -1) + by : 0;
    const [job, problem] = [found.at(at % found.length), this.playback?.problem];
    if (query.trim()) this.choose(job === undefined || !problem ? null : nameOf(problem, job));
    this.changed();
  }

  showPreview(previewing: boolean): void {
    this.previewing = previewing;
    this.changed();
  }

  /** Makes the chosen job a must, and takes the plan that was found for it. */
  fitIn(): void {
    const { session, chosen, explanation } = this;
    if (chosen === null || !explanation) return;
    session.adopt(withRequired(session.state.instance, [chosen], true), explanation.forced);
  }

  private explainChosen(): void {
    const id = this.explaining?.result.unscheduled.find((each) => String(each) === this.chosen);
    if (id !== undefined) this.explaining?.ask([id]);
  }

  private follow(): void {
    const { state, outcome, document, closed } = this.session;
    if (document !== this.document) Object.assign(this, { document, chosen: null, query: '' });
    const settled =
      !closed && state.mode === 'plan' && !outcome.activity && outcome.instance === state.instance;
    const result =
      settled && objectiveOf(state.instance) === 'throughput' ? outcome.playback?.result : null;
    if (result !== this.explaining?.result) {
      this.explaining?.stop();
      clearTimeout(this.timer);
      this.previewing = false;
      this.explaining =
        result?.value == null
          ? undefined
          : new Explaining(state.instance, result, () => this.changed());
      this.explainChosen();
      if (result && itemsIn(state.instance).length <= UNASKED.mostJobs)
        this.timer = setTimeout(
          () => this.explaining?.ask(result.unscheduled.slice(0, UNASKED.count)),
          UNASKED.pauseMs,
        );
    }
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

export const plannerOf = cached((session: Session) => new Planner(session));
