/** A state, its history and its outcome. Every change that matters solves again. */
import type { Id, Instance, Objective, Result } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { algorithms } from '../library/index';
import { convert } from './convert';
import { History } from './history';
import { followMachines } from './machines';
import { ownAfter } from './own-settings';
import { NO_OUTCOME, type Outcome, problemOf, Solving } from './solving';
import { isSearch, type Mode, type State, solverOf, type Turn, UNPLANNED } from './state';

export type Choices = Partial<
  Pick<State, 'algorithm' | 'params' | 'seed' | 'epsilon' | 'timeLimit'>
>;

interface Opening extends Pick<State, 'columns' | 'table' | 'own'> {
  algorithm?: string;
  notes?: string[];
  /** The mode to show it in, if `auto` solves it. */
  mode?: Mode;
}

/** How a solve goes on from the one before. */
interface Again {
  timeLimit?: number | null;
  moved?: Id[];
  shown?: Result;
}

interface Snapshot {
  state: State;
  document: object;
}

/** Whether a table is a later copy of the one in hand: the same headers, and most of the planned jobs. */
function isRevision(state: State, instance: Instance, columns: State['columns']): boolean {
  const headers = (list: State['columns']) => JSON.stringify(list?.map(({ header }) => header));
  if (!columns || !state.plan || headers(columns) !== headers(state.columns)) return false;
  const ids = new Set(instance.jobs?.map(({ id }) => String(id)));
  return state.plan.filter(({ job }) => ids.has(String(job))).length > state.plan.length / 2;
}

/** Fires `change` whenever there is something new to show, and `solved` with each final result. */
export class Session extends EventTarget {
  outcome: Outcome = NO_OUTCOME;
  /** Differs for each instance that was opened, and stays the same through its edits. */
  document: object = {};
  readonly history = new History<Snapshot>();
  closed = false;
  private readonly first: State;
  private solving?: Solving;
  /** Whether the user chose the algorithm, and not an example. */
  private picked = false;
  private openings = 0;
  /** The keys typed in one cell all solve from the plan as it was before the first. */
  private typing?: { gesture: object; plan: State['plan'] };
  /** The jobs that have moved since the last change, before the solve in hand began. */
  private movedBefore: Id[] = [];

  constructor(
    public state: State,
    /** What the last opening or conversion had to say. */
    public notes: string[] = [],
  ) {
    super();
    this.first = state;
    this.solve(state);
  }

  get warnings(): string[] {
    const { problem, result } = this.outcome.playback ?? {};
    return [...new Set([...this.notes, ...(problem?.warnings ?? []), ...(result?.warnings ?? [])])];
  }

  /** The jobs that the last change has moved, brought in or left out. */
  get moved(): Id[] {
    return [...new Set([...this.movedBefore, ...(this.outcome.playback?.result?.moved ?? [])])];
  }

  /** Whether the instance is no longer the one that the session began with. */
  get replaced(): boolean {
    return this.state.instance !== this.first.instance;
  }

  /** Goes back to the state that the session began with. */
  reset(): void {
    this.replace(this.first);
  }

  /** An edit may leave the instance invalid: the fault then shows at its cell. */
  edit(instance: Instance, gesture?: object): void {
    this.remember(gesture);
    if (gesture !== this.typing?.gesture)
      this.typing = gesture && { gesture, plan: this.state.plan };
    const { plan } = this.typing ?? this.state;
    const followed = plan && followMachines(plan, this.state.instance, instance);
    const own = ownAfter(this.state.own, this.state.instance, instance);
    this.solve({ ...this.state, instance, own, plan: followed, guesses: undefined, step: null });
  }

  /** An edit for which a schedule has been found already. */
  adopt(instance: Instance, { schedule, moved }: Result): void {
    this.remember();
    this.solve({ ...this.state, instance, plan: schedule, step: null }, { moved });
  }

  /** Goes on from the plan on show. Later edits keep their usual limit. */
  searchLonger(timeLimit: number): void {
    this.solve(this.state, { timeLimit, shown: this.outcome.playback?.result ?? undefined });
  }

  /** Lets Undo bring back a state from before this session. */
  follow(earlier: State): void {
    this.history.record({ state: earlier, document: {} });
  }

  choose(choices: Choices): void {
    const fresh = choices.algorithm === undefined ? {} : { params: {}, timeLimit: null };
    this.picked ||= choices.algorithm !== undefined;
    this.solve({
      ...this.state,
      ...fresh,
      ...choices,
      plan: undefined,
      guesses: undefined,
      step: null,
    });
  }

  look(view: Partial<Pick<State, 'mode' | 'step' | 'colourBy'>> & Turn): void {
    const state = { ...this.state, ...view };
    if (solverOf(state) !== solverOf(this.state)) this.solve(state);
    else {
      this.state = state;
      this.keepPlan();
      this.changed();
    }
  }

  setObjective(objective: Objective): void {
    const { instance, notes } = convert(this.state.instance, objective, this.outcome.playback);
    const chosen = this.outcome.catalogue.find(({ id }) => id === this.state.algorithm);
    const algorithm = chosen?.objective === null ? chosen.id : 'auto';
    this.remember();
    this.notes = notes;
    this.document = {};
    const own = [...new Set([...(this.state.own ?? []), 'objective' as const])];
    this.solve({
      ...this.state,
      instance,
      own,
      algorithm,
      params: {},
      plan: undefined,
      guesses: undefined,
      step: null,
    });
  }

  /** Replaces the instance. Rejects, and changes nothing, where the new one is not valid. */
  async open(instance: Instance, how: Opening = {}): Promise<void> {
    const { algorithm = '', notes = [], columns, table, own } = how;
    const opening = ++this.openings;
    await problemOf(instance);
    const wanted = algorithm || (this.picked ? this.state.algorithm : 'auto');
    const applies =
      wanted === 'auto' ||
      (await algorithms(instance)).some((each) => each.id === wanted && each.applies);
    if (opening !== this.openings) return;
    const chosen = applies ? wanted : 'auto';
    const kept = chosen === this.state.algorithm && !algorithm;
    this.remember();
    this.picked &&= kept;
    this.notes = notes;
    this.document = {};
    const { colourBy } = this.state;
    const plan = this.state.plan && followMachines(this.state.plan, this.state.instance, instance);
    const fresh = kept ? {} : { algorithm: chosen, params: {}, timeLimit: null };
    // An example is there to show its algorithm, which the Plan mode would not run.
    const hidden = this.state.mode === 'plan' && !isSearch(chosen) && algorithm;
    const mode = (chosen === 'auto' && how.mode) || (hidden ? 'watch' : this.state.mode);
    this.solve({
      ...this.state,
      ...fresh,
      ...UNPLANNED,
      ...(isRevision(this.state, instance, columns) && { plan, colourBy }),
      columns,
      table,
      own,
      instance,
      mode,
      step: null,
    });
  }

  /** Takes a whole state, as a link holds it, whether its instance is valid or not. */
  replace(state: State, notes: string[] = []): void {
    this.openings++;
    this.remember();
    this.picked = false;
    this.notes = notes;
    this.document = {};
    this.solve(state);
  }

  /** Takes a whole new text of the instance in hand. Rejects where it is not valid. */
  async rewrite(instance: Instance, gesture?: object): Promise<void> {
    if (objectiveOf(instance) !== objectiveOf(this.state.instance)) return this.open(instance);
    const opening = ++this.openings;
    await problemOf(instance);
    if (opening === this.openings) this.edit(instance, gesture);
  }

  undo(): void {
    this.restore(this.history.undo({ state: this.state, document: this.document }));
  }

  redo(): void {
    this.restore(this.history.redo({ state: this.state, document: this.document }));
  }

  stop(): void {
    this.solving?.stop();
  }

  /** Ends all work, for a session that is no longer shown. */
  close(): void {
    this.solving?.abandon();
    this.closed = true;
    this.changed();
  }

  private remember(gesture?: object): void {
    this.history.record({ state: this.state, document: this.document }, gesture);
  }

  /** Undoing an edit keeps the algorithm in hand; undoing an opening brings back the old one, and its mode. */
  private restore(snapshot?: Snapshot): void {
    if (!snapshot) return;
    const { state, document } = snapshot;
    const same = document === this.document;
    this.document = document;
    if (!same) this.notes = [];
    this.solve({
      ...(same ? this.state : state),
      instance: state.instance,
      own: state.own,
      plan: state.plan,
      guesses: state.guesses,
      step: null,
    });
  }

  /** Once the Plan mode has shown a schedule, the state follows what is on show. */
  private keepPlan(): void {
    const { state, outcome } = this;
    const result = outcome.instance === state.instance ? outcome.playback?.result : null;
    if (result?.value == null || result.schedule === state.plan || result.chosen) return;
    if (isSearch(result.algorithm) && (state.mode === 'plan' || state.plan))
      this.state = { ...state, plan: result.schedule };
  }

  private solve(
    state: State,
    { timeLimit = state.timeLimit, moved = [], shown }: Again = {},
  ): void {
    this.solving?.abandon();
    this.state = state;
    this.movedBefore = moved;
    this.outcome = { ...this.outcome, activity: 'solving', progress: [], began: performance.now() };
    this.solving = new Solving(
      { ...state, timeLimit },
      {
        change: (patch) => {
          this.outcome = { ...this.outcome, ...patch };
          if (patch.playback) this.keepPlan();
          this.changed();
        },
        solved: (detail: Result) => this.dispatchEvent(new CustomEvent('solved', { detail })),
      },
      shown,
    );
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
