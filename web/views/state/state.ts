/** Everything that the user has chosen, as plain data. The rest is worked out from it. */
import type { Instance, Params } from '../../engine/types';

export const MODES = ['watch', 'compare'] as const;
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

export const objectiveOf = (instance: Instance) => instance.objective ?? 'throughput';
