/** A state, its history and its outcome. Every change that matters solves again. */
import type { Instance, Objective, Result } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { algorithms } from '../library/index';
import { convert } from './convert';
import { History } from './history';
import { NO_OUTCOME, type Outcome, problemOf, Solving } from './solving';
import type { State } from './state';

export type Choices = Partial<
  Pick<State, 'algorithm' | 'params' | 'seed' | 'epsilon' | 'timeLimit'>
>;

interface Snapshot {
  state: State;
  document: object;
}

/** Fires `change` whenever there is something new to show, and `solved` with each final result. */
export class Session extends EventTarget {
  outcome: Outcome = NO_OUTCOME;
  /** Differs for each instance that was opened, and stays the same through its edits. */
  document: object = {};
  readonly history = new History<Snapshot>();
  private solving?: Solving;
  /** Whether the user chose the algorithm, and not an example. */
  private picked = false;
  private openings = 0;

  constructor(
    public state: State,
    /** What the last opening or conversion had to say. */
    public notes: string[] = [],
  ) {
    super();
    this.solve(state);
  }

  /** An edit may leave the instance invalid: the fault then shows at its cell. */
  edit(instance: Instance, gesture?: object): void {
    this.remember(gesture);
    this.solve({ ...this.state, instance, step: null });
  }

  choose(choices: Choices): void {
    const fresh = choices.algorithm === undefined ? {} : { params: {}, timeLimit: null };
    this.picked ||= choices.algorithm !== undefined;
    this.solve({ ...this.state, ...fresh, ...choices, step: null });
  }

  look(view: Partial<Pick<State, 'mode' | 'step'>>): void {
    this.state = { ...this.state, ...view };
    this.changed();
  }

  setObjective(objective: Objective): void {
    const { instance, notes } = convert(this.state.instance, objective, this.outcome.playback);
    const chosen = this.outcome.catalogue.find(({ id }) => id === this.state.algorithm);
    const algorithm = chosen?.objective === null ? chosen.id : 'auto';
    this.remember();
    this.notes = notes;
    this.document = {};
    this.solve({ ...this.state, instance, algorithm, params: {}, step: null });
  }

  /** Replaces the instance. Rejects, and changes nothing, where the new one is not valid. */
  async open(instance: Instance, { algorithm = '', notes = [] as string[] } = {}): Promise<void> {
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
    const fresh = kept ? {} : { algorithm: chosen, params: {}, timeLimit: null };
    this.solve({ ...this.state, ...fresh, instance, step: null });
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
  }

  private remember(gesture?: object): void {
    this.history.record({ state: this.state, document: this.document }, gesture);
  }

  /** Undoing an edit keeps the algorithm in hand; undoing an opening brings back the old one. */
  private restore(snapshot?: Snapshot): void {
    if (!snapshot) return;
    const { state, document } = snapshot;
    const same = document === this.document;
    this.document = document;
    if (!same) this.notes = [];
    this.solve({
      ...(same ? this.state : state),
      instance: state.instance,
      mode: this.state.mode,
      step: null,
    });
  }

  private solve(state: State): void {
    this.solving?.abandon();
    this.state = state;
    this.outcome = { ...this.outcome, activity: 'solving', progress: [], began: performance.now() };
    this.solving = new Solving(state, {
      change: (patch) => {
        this.outcome = { ...this.outcome, ...patch };
        this.changed();
      },
      solved: (detail: Result) => this.dispatchEvent(new CustomEvent('solved', { detail })),
    });
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
