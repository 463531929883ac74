/** Changes the machines, and makes what refers to them follow. */
import type { Instance, Job, ScheduleEntry } from '../engine/types';
import { machineName } from '../formats/names';
import { withField } from './edits';

type Reference = number | string;

export function machineNames({ machines = 1 }: Instance): string[] {
  if (Array.isArray(machines)) return machines.map(String);
  const count = Number(machines);
  return Array.from({ length: count <= 10_000 ? count : 0 }, (_, index) => machineName(index));
}

/** How a rule or a pin names a machine: by name where it has one. */
export const referenceTo = ({ machines }: Instance, index: number): Reference =>
  Array.isArray(machines) ? (machines[index] ?? index) : index;

export const indexOfMachine = (instance: Instance, machine: Reference) =>
  typeof machine === 'number' ? machine : machineNames(instance).indexOf(machine);

/** Each old machine's new index: by its name, or by its place if it was renamed; -1 if it is gone. */
function successors(before: Instance, after: Instance): number[] {
  const [old, names] = [machineNames(before), machineNames(after)];
  return old.map((name, at) => {
    if (names.includes(name)) return names.indexOf(name);
    return at < names.length && !old.includes(names[at] as string) ? at : -1;
  });
}

export function followMachines(plan: ScheduleEntry[], before: Instance, after: Instance) {
  if (before.machines === after.machines) return plan;
  const next = successors(before, after);
  // A job on a machine that is gone has no place to stay near.
  return plan
    .map((entry) => ({ ...entry, machine: next[entry.machine] ?? entry.machine }))
    .filter(({ machine }) => machine >= 0);
}

/** The hours, closed times and pins of a machine that is gone go with it. */
export function withMachines(before: Instance, machines: Instance['machines']): Instance {
  let after = withField(before, 'machines', machines);
  // A slip in the count must not take the rules with it.
  if (machineNames(after).length === 0 || machineNames(before).length === 0) return after;
  const next = successors(before, after);
  const follow = <T extends { machine?: Reference }>(item: T): T[] => {
    if (item.machine == null) return [item];
    const index = next[indexOfMachine(before, item.machine)] ?? -1;
    return index < 0 ? [] : [{ ...item, machine: referenceTo(after, index) }];
  };
  const followJob = (job: Job): Job => {
    const pinned = job.pin ? withField(job, 'pin', follow(job.pin)[0]) : job;
    // An alternative is the owner's data, so it stays for the solver to name.
    const windows = job.windows?.map((window) => follow(window)[0] ?? window);
    return windows ? { ...pinned, windows } : pinned;
  };
  for (const field of ['hours', 'closed'] as const) {
    const kept = before[field]?.flatMap(follow);
    after = withField(after, field, kept?.length ? kept : undefined);
  }
  return withField(after, 'jobs', before.jobs?.map(followJob));
}
