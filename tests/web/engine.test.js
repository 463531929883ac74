/** The worker pool: progress, stopping and calls made at the same time. */
import { expect, test } from 'vitest';
import { check, solve } from '../../dist/library/index.js';
import { hardInstance } from './support/hard-instance.js';

const pair = (weight) => ({ jobs: [{ deadline: 2, weight }, { deadline: 2 }] });

test('aborting resolves with the last result that was reported, and the next call works', async () => {
  const instance = hardInstance();
  const stop = new AbortController();
  const seen = [];
  const onProgress = (progress) => {
    seen.push(progress);
    if (progress.bound !== null) stop.abort();
  };
  const result = await solve(instance, { timeLimit: 600, signal: stop.signal, onProgress });
  expect(result).toMatchObject({ status: 'feasible', stopped: true, value: seen.at(-1).value });
  expect(await check(instance, result)).toMatchObject({ valid: true, value: result.value });
  expect((await solve(pair(5))).value).toBe(5);
});

test('aborting before any schedule gives the status unknown', async () => {
  const result = await solve(pair(5), { signal: AbortSignal.abort() });
  expect(result).toMatchObject({ status: 'unknown', stopped: true, value: null });
});

test('the time limit ends a run, which keeps its guarantee only under auto', async () => {
  const instance = hardInstance();
  const rounded = await solve(instance, { algorithm: 'lp-colouring', timeLimit: 0.05 });
  expect(rounded).toMatchObject({ stopped: true, guarantee: null });
  const automatic = await solve(instance, { timeLimit: 3 });
  expect(automatic.stopped).toBe(true);
  expect(automatic.guarantee.ratio).toBeLessThanOrEqual(2.1);
});

test('time that is spent already counts against the limit', async () => {
  // Were it not counted, the test would run out of time.
  const result = await solve(hardInstance(), { timeLimit: 3600, spent: 3599.5 });
  expect(result).toMatchObject({ status: 'feasible', stopped: true });
  await expect(solve(pair(1), { spent: -1 })).rejects.toThrow('"spent" is -1');
});

test('a limit that is used up still leaves a moment for a fast algorithm', async () => {
  const instance = { objective: 'completion', jobs: [{ length: 2 }, { length: 1 }] };
  expect((await solve(instance, { algorithm: 'smith', spent: 100 })).value).toBe(4);
});

test('more calls at once than there are workers each get their own answer', async () => {
  const weights = Array.from({ length: 12 }, (_, i) => i + 2);
  const results = await Promise.all(weights.map((weight) => solve(pair(weight))));
  expect(results.map(({ value }) => value)).toEqual(weights);
});

test('a listener that throws rejects that call alone', async () => {
  const onProgress = () => {
    throw new Error('from the listener');
  };
  await expect(solve(pair(3), { onProgress })).rejects.toThrow('from the listener');
  expect((await solve(pair(3))).value).toBe(3);
});

test('a number that JSON cannot carry is refused, not read as null', async () => {
  const instance = { jobs: [{ id: 'a', deadline: 4, length: Number.NaN }] };
  await expect(solve(instance)).rejects.toMatchObject({
    message: expect.stringContaining('NaN'),
    place: { job: 0, field: 'length' },
  });
});
