/** Fields of an instance or a result that need a default, or care, when they are read. */
import type { Id, Instance, Result } from '../engine/types';

export const objectiveOf = (instance: Instance) => instance.objective ?? 'throughput';

/** Why a job is left out. Its id may well be "constructor", which every object has. */
export const reasonFor = ({ reasons }: Result, id: Id) =>
  Object.hasOwn(reasons, id) ? reasons[id] : undefined;
