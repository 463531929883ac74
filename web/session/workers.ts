/** How many workers the page gives a search. */
import type { Problem } from '../library/index';

/** More add little, since all but two differ only in their seeds. */
const MOST = 8;
/** For all of them together: this much, or a quarter of the device's memory if that is less. */
const MOST_MEGABYTES = 1024;
/** What one needs at most: the tables of a proof, and its copies of the windows. */
const MEGABYTES = { each: 128, perWindow: 0.002 };

interface Device {
  hardwareConcurrency?: number;
  /** In gigabytes. Only some browsers tell. */
  deviceMemory?: number;
}

export function workersFor(
  { jobs, edges }: Pick<Problem, 'jobs' | 'edges'>,
  { hardwareConcurrency = 1, deviceMemory = 4 }: Device = globalThis.navigator ?? {},
): number {
  const windows = jobs.reduce((sum, job) => sum + job.windows.length, edges.length);
  const room = Math.min(MOST_MEGABYTES, (deviceMemory * 1024) / 4);
  const fitting = Math.floor(room / (MEGABYTES.each + MEGABYTES.perWindow * windows));
  return Math.max(1, Math.min(MOST, hardwareConcurrency, fitting));
}
