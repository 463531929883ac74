/** Lets JSON call a job's fields what a table may: "duration", "start", "end", "profit". */

import type { Instance, Objective } from '../../engine/instance';
import { valuesEnds } from '../objective-facts';
import { isRecord, isWords } from '../timings';
import { listOf, quote } from '../words';
import { endOf } from './fixed-events';
import { type Field, type Meaning, readHeader } from './headers';
import { isNumber } from './numbers';

type Fields = Record<string, unknown>;

const RENAMED: Field[] = ['release', 'deadline', 'length', 'weight', 'after'];

function findWords(items: Fields[]): Map<string, Meaning> {
  const keys = new Set<string>();
  for (const item of items) for (const key in item) keys.add(key);
  const words = new Map<string, Meaning>();
  const fields = new Set(keys);
  const take = (wanted: Field[]) => {
    for (const key of keys) {
      const meaning = readHeader(key);
      if (!meaning || meaning.machine !== undefined || !wanted.includes(meaning.field)) continue;
      if (fields.has(meaning.field) || (meaning.loose && meaning.field === 'id')) continue;
      const inWords = (item: Fields) => typeof item[key] === 'string' && !isNumber(item[key]);
      if (meaning.field === 'weight' && items.some(inWords)) continue;
      words.set(key, meaning);
      fields.add(meaning.field);
    }
  };
  take(RENAMED);
  // On its own, a "name" is a note beside jobs that are known by their positions.
  if (words.size > 0) take(['id']);
  return words;
}

/** Changes the instance in place, and gives the warnings. A field's own name always comes first. */
export function readJsonWords(instance: Instance, wanted?: Objective): string[] {
  const jobs = (instance.jobs as unknown[]).filter(isRecord);
  const items = jobs.flatMap((job) => [
    job,
    ...(Array.isArray(job.windows) ? job.windows.filter(isRecord) : []),
  ]);
  const words = findWords(items);
  const objective = wanted ?? instance.objective ?? 'throughput';
  const all = valuesEnds(objective);
  for (const [key, { field }] of words) {
    const names = new Set(field === 'id' ? jobs.map((job) => job[key]) : []);
    if ((field === 'after' && !all) || (field === 'id' && names.size < jobs.length))
      words.delete(key);
  }
  if (words.size === 0) return [];
  const timed = items.some((item) =>
    [...words.keys(), 'release', 'deadline'].some(
      (key) => /release|deadline/.test(words.get(key)?.field ?? key) && isWords(item[key]),
    ),
  );
  for (const item of items)
    for (const [key, { field, unit }] of words) {
      if (!(key in item)) continue;
      const value = item[key];
      item[field] =
        timed && unit && field === 'length' && typeof value === 'number'
          ? `${value} ${unit.name}`
          : value;
      delete item[key];
    }
  const warnings = [
    `Read ${listOf([...words].map(([key, { field }]) => `${quote(key)} as "${field}"`))}.`,
  ];
  const lack = (...fields: string[]) =>
    items.every((item) => fields.every((field) => item[field] == null));
  if (
    lack('release', 'length', 'intervals') &&
    jobs.every((job) => typeof job.deadline === 'number')
  ) {
    for (const job of jobs) job.length = 1;
    warnings.push(
      'The jobs have deadlines but no starts and no lengths, so every job has the length 1.',
    );
  } else if (!all && lack('deadline') && [...words.values()].some(({ fixed }) => fixed))
    for (const item of items)
      if (item.release != null) item.deadline = endOf(item.release, item.length);
  return warnings;
}
