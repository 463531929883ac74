/** The end of the sentence that says what was understood. The page keeps it up to date with edits. */
import type { Instance, Objective } from '../engine/instance';
import { objectiveOf } from './fields';
import { grouped } from './words';

const GOALS: Record<Objective, string> = {
  throughput: 'most jobs on time',
  coverage: 'most time covered',
  completion: 'every job done early',
  machines: 'fewest machines',
  matching: 'best pairs',
  makespan: 'all done soonest',
  tardiness: 'least lateness in all',
  lateness: 'least lateness at worst',
};

/** "3 machines; most jobs on time". */
export function goalInWords(instance: Instance): string {
  const { machines = 1, jobs = [] } = instance;
  const objective = objectiveOf(instance);
  const count = Array.isArray(machines) ? machines.length : Number(machines);
  const weighted = jobs.some((job) => [job, job.windows?.[0]].some((own) => own?.weight != null));
  const goal = objective === 'throughput' && weighted ? 'most value on time' : GOALS[objective];
  if (objective === 'machines' || objective === 'matching') return goal;
  return `${grouped(count)} machine${count === 1 ? '' : 's'}; ${goal}`;
}
