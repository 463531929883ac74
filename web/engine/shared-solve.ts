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
  const hooks = { signal, onInterim: onInterim && ((result: Result) => onInterim(timed(result))) };
  const work = () =>
    new Promise<Bytes>((resolve, reject) => void new Team(solve, hooks, resolve, reject).start());
  return timed(await inTurn<Result>(signal, work));
}
