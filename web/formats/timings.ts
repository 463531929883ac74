/** Finds the times in an instance that has not been validated, and so may have any shape. */

import type { Instance } from '../engine/instance';
import { DURATION_FIELDS } from './duration-fields';

export type TimeField = 'release' | 'deadline' | 'length';
type Fields = Record<string, unknown>;
/**
 * `field` is what the value is read as: any instant but a release is a deadline. `job` is -1 outside
 * the jobs. `within` is the job's or the instance's own field that holds the value, and `label` names
 * the value in a message where `field` would not.
 */
export type Convert = (
  value: unknown,
  field: TimeField,
  job: number,
  within: string,
  label?: string,
) => unknown;

const TIME_FIELDS = ['release', 'deadline', 'length'] as const;
const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text other than a number in quotes. */
export function isWords(value: unknown): value is string {
  return typeof value === 'string' && !NUMBER.test(value);
}

function holdsWords(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isWords) : isWords(value);
}

function timedInWords(timing: unknown): boolean {
  if (!isRecord(timing)) return false;
  return holdsWords(timing.release) || holdsWords(timing.deadline) || holdsWords(timing.length);
}

/** The quick test that spares an instance of plain numbers all other work. */
export function hasTimesInWords(instance: Instance): boolean {
  if (!Array.isArray(instance?.jobs)) return false;
  return instance.jobs.some(
    (job) =>
      timedInWords(job) ||
      (Array.isArray(job?.windows) && job.windows.some(timedInWords)) ||
      (Array.isArray(job?.intervals) && job.intervals.some(holdsWords)),
  );
}

function convertTiming(timing: Fields, convert: Convert, job: number, within?: string): Fields {
  const copy = { ...timing };
  for (const field of TIME_FIELDS) {
    const one = (value: unknown) => convert(value, field, job, within ?? field);
    const value = timing[field];
    if (value !== undefined) copy[field] = Array.isArray(value) ? value.map(one) : one(value);
  }
  return copy;
}

/** A copy of a list such as `closed`, with each entry's start and end passed through `convert`. */
export function convertPeriods(list: unknown, convert: (value: unknown, label: string) => unknown) {
  if (!Array.isArray(list)) return list;
  return list.map((entry: unknown, position) => {
    if (!isRecord(entry)) return entry;
    const one = (end: string) => convert(entry[end], `entry ${position + 1}: ${end}`);
    return { ...entry, start: one('start'), end: one('end') };
  });
}

/** One duration, or a matrix of them by kinds of job. */
function convertDurations(durations: unknown, field: string, convert: Convert): unknown {
  const one = (value: unknown, label: string) => convert(value, 'length', -1, field, label);
  if (!isRecord(durations)) return one(durations, '');
  const row = (times: unknown, label: string) =>
    Array.isArray(times) ? times.map((time, i) => one(time, `${label} ${i + 1}:`)) : times;
  const { times, first } = durations;
  return {
    ...durations,
    times: Array.isArray(times) ? times.map((each, i) => row(each, `row ${i + 1}, column`)) : times,
    first: row(first, 'first, entry'),
  };
}

/** A copy of the instance, with every instant and every duration passed through `convert`. */
export function convertTimes(instance: Instance, convert: Convert): Instance {
  const jobs = instance.jobs?.map((job: unknown, position) => {
    if (!isRecord(job)) return job;
    const copy = convertTiming(job, convert, position);
    if (Array.isArray(job.windows))
      copy.windows = job.windows.map((window) =>
        isRecord(window) ? convertTiming(window, convert, position, 'windows') : window,
      );
    if (Array.isArray(job.intervals))
      copy.intervals = job.intervals.map((pair) =>
        Array.isArray(pair)
          ? pair.map((time, i) => convert(time, i ? 'deadline' : 'release', position, 'intervals'))
          : pair,
      );
    if (isRecord(job.pin)) {
      const start = convert(job.pin.start, 'deadline', position, 'pin', 'pin start');
      copy.pin = { ...job.pin, start };
    }
    return copy;
  });
  const closed = convertPeriods(instance.closed, (value, label) =>
    convert(value, 'deadline', -1, 'closed', label),
  );
  const durations = DURATION_FIELDS.filter((field) => instance[field] != null).map((field) => [
    field,
    convertDurations(instance[field], field, convert),
  ]);
  return {
    ...instance,
    jobs,
    ...(closed ? { closed } : {}),
    ...Object.fromEntries(durations),
  } as Instance;
}

/** Whether some job takes the default release. */
export function lacksRelease(instance: Instance): boolean {
  return (instance.jobs ?? []).some((job) => {
    if (!isRecord(job) || job.release != null || job.intervals) return false;
    return !Array.isArray(job.windows) || job.windows.some((window) => window?.release == null);
  });
}
