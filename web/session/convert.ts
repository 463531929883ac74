/** Carries an instance over to another objective, leaving out what that one has no use for. */
import type { Edge, Instance, Job, Objective, ProblemJob } from '../engine/types';
import { objectiveOf, TIMING } from '../formats/fields';
import { takesField, valuesEnds } from '../formats/objective-facts';
import type { Playback } from '../results/playback';
import { hasDueDates } from '../results/problem';
import { withField, writeLength, writeTime } from './edits';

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

/** The window to keep where only one can be: the first that its pin allows. */
const mainWindow = ({ windows, pin }: ProblemJob) =>
  windows.find(
    ({ machine, release, deadline, length }) =>
      (machine === null || machine === (pin?.machine ?? machine)) &&
      (pin?.start === undefined ||
        (release <= pin.start && pin.start + length <= (deadline ?? Infinity))),
  ) ?? windows[0];

/** Gives each job the length or the deadline that the objective needs and it lacks. */
function completed(jobs: Job[], objective: Objective, playback: Playback | null): Job[] {
  if (playback?.problem.jobs.length !== jobs.length) return jobs;
  const { problem, clock, extent } = playback;
  return jobs.map((job, index) => {
    const understood = problem.jobs[index];
    const window = understood && mainWindow(understood);
    if (!window) return job;
    const listed = Boolean(job.intervals ?? job.windows);
    const plain = {
      release: writeTime(window.release, clock),
      length: writeLength(window.length, clock),
    };
    const deadline = writeTime(
      window.deadline ?? Math.max(extent[1], window.release + window.length),
      clock,
    );
    if (valuesEnds(objective)) {
      if (listed) return { ...job, ...plain, ...(hasDueDates(objective) && { deadline }) };
      return job.length === undefined ? { ...job, ...plain } : job;
    }
    if (objective !== 'machines')
      return listed || job.deadline != null ? job : { ...job, deadline };
    if (job.windows) return { ...job, windows: job.windows.map(({ machine: _, ...rest }) => rest) };
    if (listed) return job;
    const perMachine = TIMING.some((field) => Array.isArray(job[field]));
    const needsDeadline = job.deadline == null || Array.isArray(job.deadline);
    return { ...job, ...(perMachine && plain), ...(needsDeadline && { deadline }) };
  });
}

/** Where the machines are counted, no pin, shift or closed time may name one. */
function forAnyMachine(instance: Instance, dropped: Set<string>): Instance {
  let general = instance;
  for (const field of ['hours', 'closed'] as const) {
    const entries = instance[field];
    if (!Array.isArray(entries)) continue;
    const kept = entries.filter((entry) => entry?.machine == null);
    if (kept.length < entries.length) dropped.add(`${field} of one machine`);
    general = withField(general, field, kept.length > 0 ? kept : undefined);
  }
  const jobs = instance.jobs?.map((job) => {
    if (job.pin?.machine == null) return job;
    dropped.add('pins to a machine');
    return withField(job, 'pin', job.pin.start == null ? undefined : { start: job.pin.start });
  });
  return { ...general, jobs };
}

function noteOnDeadlines(from: Instance, objective: Objective): string[] {
  if (!from.jobs || objective === 'matching') return [];
  const undated = from.jobs.filter((job) => (job.deadline ?? job.intervals ?? job.windows) == null);
  if (hasDueDates(objective) && undated.length === from.jobs.length)
    return ['No job has a deadline, so none can be late. Give some a deadline.'];
  if (valuesEnds(objective) || undated.length === 0) return [];
  return [
    'This goal needs deadlines, so jobs without one were given the end of the last schedule.',
  ];
}

export function convert(current: Instance, objective: Objective, shown: Playback | null) {
  const source = sources.get(current) ?? { instance: current, playback: shown };
  if (objectiveOf(source.instance) === objective) return { instance: source.instance, notes: [] };
  const dropped = new Set<string>();
  const without = <T extends object>(item: T): T => {
    const entries = Object.entries(item);
    for (const [field] of entries) if (!takesField(objective, field)) dropped.add(field);
    return Object.fromEntries(entries.filter(([field]) => !dropped.has(field))) as T;
  };
  let instance: Instance = without({ ...source.instance, objective });
  if (objective === 'matching') {
    instance.edges = FIRST_EDGES;
    if (Array.isArray(instance.budget)) instance.budget = undefined;
  } else {
    const jobs = instance.jobs ? completed(instance.jobs, objective, source.playback) : FIRST_JOBS;
    instance.jobs = jobs.map(without);
  }
  if (objective === 'machines') instance = forAnyMachine(instance, dropped);
  const notes = noteOnDeadlines(source.instance, objective);
  if (dropped.size > 0)
    notes.push(
      `This goal has no use for: ${[...dropped].join(', ')}. Undo brings back what was left out.`,
    );
  sources.set(instance, source);
  return { instance, notes };
}
