/** Carries an instance over to another objective, leaving out what that one would refuse. */
import type { Edge, Instance, Job, Objective } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import type { Playback } from '../results/playback';
import { writeLength, writeTime } from './edits';

const REFUSED: Record<Objective, string[]> = {
  throughput: ['after', 'preemptive', 'edges'],
  coverage: ['after', 'preemptive', 'edges', 'height', 'capacity'],
  completion: ['intervals', 'windows', 'deadline', 'budget', 'cost', 'height', 'capacity', 'edges'],
  makespan: ['intervals', 'windows', 'budget', 'cost', 'height', 'capacity', 'edges', 'preemptive'],
  tardiness: [
    'intervals',
    'windows',
    'budget',
    'cost',
    'height',
    'capacity',
    'edges',
    'preemptive',
  ],
  lateness: ['intervals', 'windows', 'budget', 'cost', 'height', 'capacity', 'edges', 'preemptive'],
  machines: [
    'after',
    'preemptive',
    'budget',
    'cost',
    'weight',
    'height',
    'capacity',
    'machines',
    'edges',
  ],
  matching: ['jobs', 'machines', 'capacity', 'preemptive'],
};

const FIRST_EDGES: Edge[] = [
  { from: 'A', to: 'X', weight: 3 },
  { from: 'A', to: 'Y', weight: 2 },
  { from: 'B', to: 'X', weight: 2 },
];

const FIRST_JOBS: Job[] = [
  { id: 'A', release: 0, deadline: 6, length: 3 },
  { id: 'B', release: 1, deadline: 5, length: 2 },
  { id: 'C', release: 3, deadline: 9, length: 4 },
];

/** What each converted instance came from: stepping through the objectives then loses nothing. */
const sources = new WeakMap<Instance, { instance: Instance; playback: Playback | null }>();

/** Gives each job the length or the deadline that the objective needs and it lacks. */
function completed(jobs: Job[], objective: Objective, playback: Playback | null): Job[] {
  if (playback?.problem.jobs.length !== jobs.length) return jobs;
  const { problem, clock, extent } = playback;
  return jobs.map((job, index) => {
    const window = problem.jobs[index]?.windows[0];
    if (!window) return job;
    const listed = Boolean(job.intervals ?? job.windows);
    const perMachine = Object.values(job).some(Array.isArray) && !listed && !job.after;
    const plain = {
      release: writeTime(window.release, clock),
      length: writeLength(window.length, clock),
    };
    if (objective === 'completion')
      return listed || job.length === undefined ? { ...job, ...plain } : job;
    const single = objective === 'machines' && perMachine ? { ...job, ...plain } : job;
    if (window.deadline === null && job.deadline === undefined)
      return {
        ...single,
        deadline: writeTime(Math.max(extent[1], window.release + window.length), clock),
      };
    if (objective !== 'machines') return single;
    if (job.windows) return { ...job, windows: job.windows.map(({ machine: _, ...rest }) => rest) };
    return Array.isArray(job.deadline)
      ? { ...single, deadline: writeTime(window.deadline ?? 0, clock) }
      : single;
  });
}

export function convert(current: Instance, objective: Objective, shown: Playback | null) {
  const source = sources.get(current) ?? { instance: current, playback: shown };
  if (objectiveOf(source.instance) === objective) return { instance: source.instance, notes: [] };
  const dropped = new Set<string>();
  const without = <T extends object>(item: T): T => {
    const entries = Object.entries(item);
    for (const [field] of entries) if (REFUSED[objective].includes(field)) dropped.add(field);
    return Object.fromEntries(entries.filter(([field]) => !dropped.has(field))) as T;
  };
  const instance = without({ ...source.instance, objective });
  const notes: string[] = [];
  if (objective === 'matching') {
    instance.edges = FIRST_EDGES;
    if (Array.isArray(instance.budget)) instance.budget = undefined;
  } else {
    const jobs = instance.jobs ? completed(instance.jobs, objective, source.playback) : FIRST_JOBS;
    if (objective !== 'completion' && objectiveOf(source.instance) === 'completion')
      notes.push(
        'This goal needs deadlines, so jobs without one were given the end of the last schedule.',
      );
    instance.jobs = jobs.map(without);
  }
  if (dropped.size > 0)
    notes.push(
      `This goal has no use for: ${[...dropped].join(', ')}. Undo brings back what was left out.`,
    );
  sources.set(instance, source);
  return { instance, notes };
}
