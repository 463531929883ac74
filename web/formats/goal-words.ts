/** The end of the sentence that says what was understood. The page keeps it up to date with edits. */

import type { Instance } from '../engine/instance';
import { objectiveOf } from './fields';
import { OBJECTIVES } from './objectives';
import { grouped } from './words';

/** "3 machines; most jobs on time". */
export function goalInWords(instance: Instance): string {
  const { machines = 1, jobs = [] } = instance;
  const objective = objectiveOf(instance);
  const count = Array.isArray(machines) ? machines.length : Number(machines);
  const weighted = jobs.some((job) => [job, job.windows?.[0]].some((own) => own?.weight != null));
  const goal =
    objective === 'throughput' && weighted ? 'most value on time' : OBJECTIVES[objective]?.brief;
  if (objective === 'machines' || objective === 'matching') return goal;
  return `${grouped(count)} machine${count === 1 ? '' : 's'}; ${goal}`;
}
