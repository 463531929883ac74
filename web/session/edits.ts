/** Changes to an instance. Each gives a new instance, and shares what it leaves alone. */

import type { Id, Instance, Job, Objective, Quantity } from '../engine/types';
import type { Clock } from '../formats/clock';
import { objectiveOf } from '../formats/fields';
import { takesField, valuesEnds } from '../formats/objective-facts';
import type { Playback } from '../results/playback';
import type { WindowEdit } from '../results/problem';
import { tidy } from '../support/numbers';

/** A job or an edge, as loosely typed as a table's cells make it. */
export type Item = Record<string, unknown>;

export const listName = (instance: Instance) =>
  objectiveOf(instance) === 'matching' ? 'edges' : 'jobs';
export const itemsIn = (instance: Instance) => (instance[listName(instance)] ?? []) as Item[];
export const withItems = (instance: Instance, items: Item[]): Instance => ({
  ...instance,
  [listName(instance)]: items,
});

/** `undefined` takes the field out. */
export function withField<T extends object>(item: T, field: string, value: unknown): T {
  const { [field]: _, ...rest } = item as Item;
  return (value === undefined ? rest : { ...item, [field]: value }) as T;
}

export const writeTime = (time: number, clock: Clock | null): Quantity =>
  clock ? clock.format(time) : tidy(time);
export const writeLength = (length: number, clock: Clock | null): Quantity =>
  clock ? clock.formatDuration(length) : tidy(length);

/** Writes a dragged window back into whichever form the job was written in. */
export function withWindow(
  instance: Instance,
  { problem, clock }: Playback,
  edit: WindowEdit,
): Instance {
  const { changed } = edit;
  const job = instance.jobs?.[edit.job];
  const before = problem.jobs[edit.job]?.windows[edit.window];
  if (!job || !before) return instance;
  const replaced = (next: Job) => ({ ...instance, jobs: instance.jobs?.with(edit.job, next) });
  const at = before.listed ?? 0;
  if (job.intervals) {
    const ends = [writeTime(changed.release, clock), writeTime(changed.deadline ?? 0, clock)];
    return replaced({ ...job, intervals: job.intervals.with(at, ends as [Quantity, Quantity]) });
  }
  let target = job.windows?.[at] ?? job;
  for (const field of ['release', 'deadline', 'length'] as const) {
    const value = changed[field];
    const old = target[field] ?? job[field];
    // A length that was never written goes on following the window.
    if (value === null || value === before[field] || (field === 'length' && old == null)) continue;
    const written = (field === 'length' ? writeLength : writeTime)(value, clock);
    const perMachine = Array.isArray(old) && before.machine !== null;
    target = { ...target, [field]: perMachine ? old.with(before.machine ?? 0, written) : written };
  }
  return replaced(job.windows ? { ...job, windows: job.windows.with(at, target) } : target);
}

export const idOf = (item: Item, position: number) => (item.id ?? position + 1) as Id;

export function freshId(items: Item[]): Id {
  const taken = new Set(items.map((item, position) => String(idOf(item, position))));
  const named = items.some((item) => typeof item.id === 'string');
  const word = items.some((item) => 'from' in item) ? 'Pair' : 'Job';
  for (let number = items.length + 1; ; number++) {
    const id = named ? `${word} ${number}` : number;
    if (!taken.has(String(id))) return id;
  }
}

export const needsDeadlines = (objective: Objective) =>
  !valuesEnds(objective) || takesField(objective, 'deadline');

/** A new job is like the last one, so it is valid whatever the instance's kind of time. */
export function withNewItem(instance: Instance): Instance {
  const items = itemsIn(instance);
  const objective = objectiveOf(instance);
  const first =
    objective === 'matching'
      ? { from: 'A', to: 'B' }
      : { release: 0, length: 2, ...(needsDeadlines(objective) ? { deadline: 6 } : {}) };
  const like = { ...(items.at(-1) ?? (first as Item)) };
  for (const own of ['id', 'after', 'pin', 'required', 'extra']) delete like[own];
  for (const list of ['windows', 'intervals'])
    if (Array.isArray(like[list])) like[list] = like[list].slice(0, 1);
  return withItems(instance, [...items, { id: freshId(items), ...like }]);
}

/** Makes those that wait for `old` wait for `next`, or for nothing. */
export function withRenamedAfter(items: Item[], old: Id, next?: Id): Item[] {
  const same = (id: Id) => String(id) === String(old);
  return items.map((item) => {
    if (!Array.isArray(item.after) || !item.after.some(same)) return item;
    const after = item.after.flatMap((id) => (same(id) ? (next ?? []) : id));
    return withField(item, 'after', after.length ? after : undefined);
  });
}

export function withoutItem(instance: Instance, position: number): Instance {
  // Ids that were positions are written out, or the later jobs would change their names.
  const items = itemsIn(instance).map((item, at) =>
    item.id == null ? { id: at + 1, ...item } : item,
  );
  const rest = items.toSpliced(position, 1);
  const id = items[position]?.id as Id;
  const twin = rest.some((item) => String(item.id) === String(id));
  return withItems(instance, twin ? rest : withRenamedAfter(rest, id));
}
