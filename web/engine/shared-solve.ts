/** The option `workers`. */
import { encode } from './encode';
import { type Hooks, inTurn } from './pool';
import type { Bytes } from './protocol';
import { Team } from './team';
import type { Result, SolveOptions } from './types';

const MOST_WORKERS = 64;

/** A number that is out of range goes to one worker, whose core refuses it. */
export function isShared({ algorithm, workers }: SolveOptions): boolean {
  const count = Number(workers);
  const searches = ['auto', 'exact'].includes(algorithm ?? 'auto');
  return searches && Number.isInteger(count) && count > 1 && count <= MOST_WORKERS;
}

/** The other's bound shows which way is better. */
function isWorse({ value }: Result, other: Result): boolean {
  if (other.value === null || other.bound === null || value === other.value) return false;
  if (value === null || other.value === other.bound) return true;
  return value < other.value === other.value < other.bound;
}

/** Rejects as `ask` does. */
export async function solveShared(
  subject: Bytes[],
  options: { workers?: number; callerSeconds: number },
  { signal, onInterim }: Hooks<Result>,
): Promise<Result> {
  let began: number | undefined;
  const detail = (worker: number, late: number) => {
    began ??= performance.now();
    return encode({ ...options, worker, callerSeconds: options.callerSeconds + late }, 'options');
  };
  // Each worker counts the seconds from its own start.
  const timed = (result: Result) => ({
    ...result,
    seconds: Math.round(performance.now() - (began ?? 0)) / 1000,
  });
  const solve = { workers: Number(options.workers), subject, detail };
  let reported: Result | undefined;
  const report = (result: Result) => {
    if (reported && isWorse(result, reported)) return;
    reported = timed(result);
    onInterim?.(reported);
  };
  const hooks = { signal, onInterim: onInterim && report };
  const work = () =>
    new Promise<Bytes>((resolve, reject) => void new Team(solve, hooks, resolve, reject).start());
  const result = await inTurn<Result>(signal, work);
  // A leader that died may have reported a schedule that it had not yet passed on.
  return timed(reported && isWorse(result, reported) ? { ...reported, stopped: true } : result);
}
