/** One solve of a state, from validation to the bound that `auto` finds in the background. */

import { clockOf } from '../formats/clock';
import {
  type AlgorithmInfo,
  algorithms,
  describe,
  type Instance,
  type Problem,
  type Progress,
  type Result,
  SlotwiseError,
  type SolveOptions,
  solve,
} from '../library/index';
import { type Limits, tightest } from '../results/gap';
import { Playback } from '../results/playback';
import { messageOf } from '../support/errors';
import { isSearch, type State, solverOf } from './state';
import { workersFor } from './workers';

export interface Outcome {
  /** Of the last instance that was valid: a slip in a cell does not empty the picture. */
  playback: Playback | null;
  /** The instance that `playback` shows. */
  instance: Instance | null;
  catalogue: AlgorithmInfo[];
  limits: Limits | null;
  progress: Progress[];
  /** What is wrong with the instance. */
  fault: SlotwiseError | null;
  /** Why the algorithm gave no answer on a valid instance. */
  refusal: string | null;
  activity: 'solving' | 'bounding' | null;
  /** When the last solve began, by `performance.now()`. */
  began: number;
}

export const NO_OUTCOME: Outcome = {
  playback: null,
  instance: null,
  catalogue: [],
  limits: null,
  progress: [],
  fault: null,
  refusal: null,
  activity: null,
  began: 0,
};

/** A quick solve replaces the old picture in one go; after this long the new problem shows bare. */
const PATIENCE_MS = 120;

/** Between the pictures of a search. A plan that is being mended should stand still to be read. */
const INTERIM_MS = { search: 100, mending: 700 };

/** On a slow machine or a large instance, the first try may end before there is any bound. */
const BOUNDING_SECONDS = [1, 10];

const problems = new WeakMap<Instance, Problem>();
const known = new WeakMap<Instance, Limits>();
const bounded = new WeakSet<Instance>();

export async function problemOf(instance: Instance): Promise<Problem> {
  const problem = problems.get(instance) ?? (await describe(instance));
  problems.set(instance, problem);
  return problem;
}

export class Solving {
  private readonly stopper = new AbortController();
  private readonly abandoner = new AbortController();

  constructor(
    private readonly state: State,
    private readonly listener: {
      change(patch: Partial<Outcome>): void;
      solved(result: Result): void;
    },
    /** A result of this very instance, which stays on show until another is as good. */
    private readonly shown?: Result,
  ) {
    void this.run();
  }

  /** Ends the run, and keeps its best result so far. */
  stop(): void {
    this.stopper.abort();
  }

  /** Ends the run, which then reports nothing more. */
  abandon(): void {
    this.abandoner.abort();
    this.stop();
  }

  private get abandoned(): boolean {
    return this.abandoner.signal.aborted;
  }

  private report(patch: Partial<Outcome>): void {
    if (!this.abandoned) this.listener.change(patch);
  }

  private learn(problem: Problem, result: Result | null): Limits {
    const limits = tightest(problem, [known.get(this.state.instance), result]);
    known.set(this.state.instance, limits);
    return limits;
  }

  private orShown(problem: Problem, result: Result | null): Result | null {
    const { shown } = this;
    if (shown?.value == null || tightest(problem, [shown, result]).value === result?.value)
      return result;
    return { ...shown, moved: [], stopped: result?.stopped ?? shown.stopped };
  }

  private async run(): Promise<void> {
    let problem: Problem;
    try {
      problem = await problemOf(this.state.instance);
    } catch (error) {
      const fault = error instanceof SlotwiseError ? error : new SlotwiseError(messageOf(error));
      return this.report({ fault, refusal: null, activity: null });
    }
    if (this.abandoned) return;
    const result = await this.solveChosen(problem);
    if (this.abandoned || !result) return;
    this.listener.solved(result);
    const searched = result.algorithm === 'auto' && result.bound !== null;
    if (result.status === 'feasible' && !searched) await this.findBound(problem);
  }

  private async solveChosen(problem: Problem): Promise<Result | null> {
    const { instance, seed, epsilon, timeLimit, plan } = this.state;
    const algorithm = solverOf(this.state);
    const params = algorithm === this.state.algorithm ? this.state.params : {};
    const from = plan && isSearch(algorithm) ? { schedule: plan } : undefined;
    const clock = clockOf(instance);
    let progress: Progress[] = [];
    const show = (result: Result | null, patch: Partial<Outcome> = {}) => {
      clearTimeout(patience);
      if (this.abandoned) return;
      const playback = new Playback(problem, clock, this.orShown(problem, result));
      const limits = this.learn(problem, result);
      this.report({ playback, instance, limits, progress, fault: null, refusal: null, ...patch });
    };
    const patience = setTimeout(() => show(null), PATIENCE_MS);
    // An algorithm that answers at once needs no picture of its result without the steps.
    let interim: ReturnType<typeof setTimeout> | undefined;
    let latest: Result | null = null;
    const options: SolveOptions = {
      ...{ algorithm, params, seed, epsilon, timeLimit: timeLimit ?? undefined },
      workers: workersFor(problem),
      trace: true,
      signal: this.stopper.signal,
      onResult: (result) => {
        const { value, bound, seconds } = result;
        progress = [...progress, { value, bound, seconds }];
        latest = result;
        const pause = progress.length === 1 ? 0 : INTERIM_MS[from ? 'mending' : 'search'];
        interim ??= setTimeout(() => {
          interim = undefined;
          show(latest);
        }, pause);
      },
    };
    // An edit may have changed the kind of time, and the last plan then cannot be read.
    const solving = solve(instance, { ...options, from }).catch((error) => {
      if (from && error.kind === 'input') return solve(instance, options);
      throw error;
    });
    // Asked beside the solve, which also leaves a second worker warm for the next edit.
    algorithms(instance, { epsilon, params: this.state.params })
      .catch(() => algorithms(instance))
      .then(
        (catalogue) => this.report({ catalogue }),
        () => {},
      );
    try {
      const result = await solving;
      show(result, { activity: null });
      return this.orShown(problem, result);
    } catch (error) {
      // After a crash, the best schedule so far stays on show.
      show(latest && { ...(latest as Result), stopped: true }, {
        refusal: messageOf(error),
        activity: null,
      });
      return null;
    } finally {
      clearTimeout(interim);
    }
  }

  private async findBound(problem: Problem): Promise<void> {
    const { instance } = this.state;
    const { value, bound } = this.learn(problem, null);
    if (bounded.has(instance) || value === bound) return;
    this.report({ activity: 'bounding' });
    try {
      const onResult = (result: Result) => this.report({ limits: this.learn(problem, result) });
      const { signal } = this.abandoner;
      for (const timeLimit of BOUNDING_SECONDS) {
        const result = await solve(instance, { timeLimit, signal, onResult });
        if (signal.aborted) return;
        if (result.bound !== null) break;
      }
      bounded.add(instance);
    } catch {
      // The chosen algorithm's answer stands, with its own bound or none.
    }
    this.report({ activity: null });
  }
}
