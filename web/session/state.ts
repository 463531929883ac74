/** Everything that the user has chosen, as plain data. The rest is worked out from it. */
import type { Id, Instance, Params, ScheduleEntry } from '../engine/types';
import { attemptIn, guessesIn } from '../formats/attempt';
import type { Understanding } from '../formats/reading';
import { isRecord } from '../formats/timings';
import { OBJECTIVES } from '../results/wording';
import { OpenedTable } from './opened-table';
import { isSetting, type Setting } from './own-settings';

export const MODES = ['plan', 'watch', 'why', 'compare', 'your-turn', 'break-it'] as const;
export type Mode = (typeof MODES)[number];

export const EXERCISES = ['schedule', 'prediction'] as const;

export interface State {
  instance: Instance;
  algorithm: string;
  params: Params;
  seed: number;
  epsilon: number;
  /** In seconds; `null` for the algorithm's own default. */
  timeLimit: number | null;
  mode: Mode;
  /** How many steps have been played, where `null` shows the result; in Why, the proof's step. */
  step: number | null;
  /** The headers of the table that the instance was read from. */
  columns?: Understanding['columns'];
  /** That table itself, to read again. */
  table?: OpenedTable;
  /** The settings that the user has made, which the next table keeps. */
  own?: Setting[];
  /** The last schedule that the Plan mode showed. The next solve starts from it. */
  plan?: ScheduleEntry[];
  /** The column by which the Plan mode colours the jobs. */
  colourBy?: string;
  /** Which exercise Your turn shows; without it, the schedule. */
  exercise?: (typeof EXERCISES)[number];
  /** The schedule that the reader has made there. */
  attempt?: ScheduleEntry[];
  /** The reader's answers so far to the questions of Predict. */
  guesses?: Id[];
  /** For homework: the optimum is not shown, nor are the modes that would show it. */
  hideOptimum?: boolean;
}

/** What the reader does in Your turn. */
export type Turn = Pick<State, 'exercise' | 'attempt' | 'guesses'>;

/** The parts of a state that belong to its instance, as they are for one that is just opened. */
export const UNPLANNED = {
  columns: undefined,
  plan: undefined,
  colourBy: undefined,
  attempt: undefined,
  guesses: undefined,
  hideOptimum: undefined,
};

export const isSearch = (algorithm: string) => algorithm === 'auto' || algorithm === 'exact';

/** The modes that the tabs offer. */
export const modesOf = ({ mode, algorithm, hideOptimum }: State) =>
  MODES.filter(
    (each) =>
      !hideOptimum ||
      each === mode ||
      each === 'your-turn' ||
      (each === 'watch' && !isSearch(algorithm)),
  );

/** A plan is the best that can be found, whichever algorithm was chosen to watch. */
export const solverOf = ({ mode, algorithm }: State) =>
  mode === 'plan' && !isSearch(algorithm) ? 'auto' : algorithm;

export const stateOf = (instance: Instance, algorithm = 'auto'): State => ({
  instance,
  algorithm,
  params: {},
  seed: 1,
  epsilon: 0.1,
  timeLimit: null,
  mode: 'watch',
  step: null,
});

/** The instance may hold a slip in a cell, but must have the shape that the table shows. */
function hasShape(instance: unknown): instance is State['instance'] {
  if (!isRecord(instance) || !Object.hasOwn(OBJECTIVES, String(instance.objective ?? 'throughput')))
    return false;
  return [instance.jobs, instance.edges].every(
    (list) => list == null || (Array.isArray(list) && list.every(isRecord)),
  );
}

const isListOf = (list: unknown, holds: (item: Record<string, unknown>) => boolean) =>
  Array.isArray(list) && list.every((item) => isRecord(item) && holds(item));

const isText = (value: unknown) => typeof value === 'string';

/** A state from storage or a link, with the usual choice for each that is missing or of no use. */
export function checkedState(given: Partial<Record<keyof State, unknown>>): State | null {
  if (!hasShape(given.instance)) return null;
  const state = stateOf(
    given.instance,
    typeof given.algorithm === 'string' ? given.algorithm : undefined,
  );
  for (const key of ['seed', 'epsilon', 'timeLimit', 'step'] as const) {
    const value = given[key];
    if (typeof value === 'number' && (value >= 0 || key === 'seed')) state[key] = value;
  }
  state.step &&= Math.floor(state.step);
  if (isRecord(given.params)) state.params = given.params as State['params'];
  state.mode = MODES.find((mode) => mode === given.mode) ?? state.mode;
  if (isListOf(given.columns, ({ header, field }) => isText(header) && (!field || isText(field))))
    state.columns = given.columns as State['columns'];
  if (given.table) state.table = OpenedTable.fromJSON(given.table);
  if (Array.isArray(given.own)) state.own = given.own.filter(isSetting);
  if (isText(given.colourBy)) state.colourBy = given.colourBy;
  if (given.hideOptimum === true) state.hideOptimum = true;
  const kept = {
    plan: attemptIn(given.plan),
    exercise: EXERCISES.find((exercise) => exercise === given.exercise),
    attempt: attemptIn(given.attempt),
    guesses: guessesIn(given.guesses),
  };
  Object.assign(state, Object.fromEntries(Object.entries(kept).filter(([, value]) => value)));
  return state;
}
