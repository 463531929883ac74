/** What a reader has done in Your turn, as a link or the browser's storage gives it back. */
import type { Id, ScheduleEntry } from '../engine/types';
import { isRecord } from './timings';

const isScalar = (value: unknown) => typeof value === 'string' || typeof value === 'number';

const isEntry = (entry: unknown) =>
  isRecord(entry) &&
  [entry.job, entry.start, entry.end].every(isScalar) &&
  Number.isInteger(entry.machine) &&
  Number(entry.machine) >= 0;

/** `undefined` for anything that is no schedule. */
export const attemptIn = (given: unknown) =>
  Array.isArray(given) && given.every(isEntry) ? (given as ScheduleEntry[]) : undefined;

export const guessesIn = (given: unknown) =>
  Array.isArray(given) && given.every(isScalar) ? (given as Id[]) : undefined;
