/** Solves through the library, timed from outside, and verifies the answer. */
import { check, solve } from '../../dist/library/index.js';

export async function measure(instance, options) {
  const began = performance.now();
  const result = await solve(instance, options);
  const seconds = (performance.now() - began) / 1000;
  const { valid, problems } = await check(instance, result);
  if (!valid && result.status !== 'unknown') throw new Error(`An invalid result: ${problems[0]}`);
  return { ...result, seconds };
}

/** Compiles the module and starts a worker, as a page has done before anyone waits for a result. */
export const warmUp = () => solve({ jobs: [] });
