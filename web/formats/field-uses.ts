/** Made from scripts/fields/table.js by `npm run fields`. */
import type { Objective } from '../engine/instance';

/** The fields that each objective ignores or refuses. */
// biome-ignore format: it is generated.
export const UNUSED_FIELDS: Record<Objective, string[]> = {
  throughput: ['after', 'preemptive', 'edges'],
  coverage: ['weight', 'height', 'after', 'required', 'pin', 'kind', 'capacity', 'preemptive', 'hours', 'closed', 'resumable', 'changeover', 'edges'],
  completion: ['deadline', 'cost', 'height', 'intervals', 'windows', 'capacity', 'budget', 'edges'],
  machines: ['weight', 'cost', 'height', 'after', 'machines', 'capacity', 'budget', 'preemptive', 'edges'],
  matching: ['deadline', 'height', 'intervals', 'windows', 'after', 'required', 'pin', 'kind', 'machines', 'capacity', 'preemptive', 'hours', 'closed', 'resumable', 'changeover', 'jobs'],
  makespan: ['deadline', 'weight', 'cost', 'height', 'intervals', 'windows', 'capacity', 'budget', 'preemptive', 'edges'],
  tardiness: ['cost', 'height', 'intervals', 'windows', 'capacity', 'budget', 'preemptive', 'edges'],
  lateness: ['weight', 'cost', 'height', 'intervals', 'windows', 'capacity', 'budget', 'preemptive', 'edges'],
};

/** The objectives whose value depends on when the jobs end, and to which no deadline is binding. */
// biome-ignore format: it is generated.
export const VALUING_ENDS: Objective[] = ['completion', 'makespan', 'tardiness', 'lateness'];
