/** The fields of an instance and of a result: their defaults, and reading them with care. */
import type { Id, Instance, Result } from '../engine/types';

/** What a window of a job may set for itself. */
export const TIMING = ['release', 'deadline', 'length', 'weight', 'cost'] as const;

export const objectiveOf = (instance: Instance) => instance.objective ?? 'throughput';

/** Why a job is left out. Its id may well be "constructor", which every object has. */
export const reasonFor = ({ reasons }: Result, id: Id) =>
  Object.hasOwn(reasons, id) ? reasons[id] : undefined;
