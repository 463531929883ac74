/** Everything that the user has chosen, as plain data. The rest is worked out from it. */
import type { Instance, Params } from '../engine/types';
import { isRecord } from '../formats/timings';
import { OBJECTIVES } from '../results/wording';

export const MODES = ['watch', 'compare', 'your-turn', 'break-it'] as const;
export type Mode = (typeof MODES)[number];

export interface State {
  instance: Instance;
  algorithm: string;
  params: Params;
  seed: number;
  epsilon: number;
  /** In seconds; `null` for the algorithm's own default. */
  timeLimit: number | null;
  mode: Mode;
  /** How many steps have been played; `null` shows the result. */
  step: number | null;
}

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
  return state;
}
