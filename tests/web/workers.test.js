/** One solve on several workers. */
import { afterEach, expect, test, vi } from 'vitest';
import { check, example, solve } from '../../dist/library/index.js';
import { workersFor } from '../../web/session/workers';
import { hardInstance } from './support/hard-instance.js';

const { Worker } = process.getBuiltinModule('node:worker_threads');

/** The workers that get a call from now on, in order, and how many pieces of news each is sent. */
function watchWorkers() {
  const heard = new Map();
  const post = Worker.prototype.postMessage;
  vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function (message, moved) {
    if (message.call) heard.set(this, 0);
    if (message.news) heard.set(this, heard.get(this) + 1);
    post.call(this, message, moved);
  });
  return heard;
}

const untilAllHear = (heard, workers) =>
  vi.waitUntil(() => heard.size === workers && [...heard.values()].every(Boolean), 30_000);

afterEach(() => vi.restoreAllMocks());

test('workers prove what one does, with a trace and from an earlier result', async () => {
  const instance = await example('random-throughput-weights', { jobs: 60 });
  const alone = await solve(instance, { algorithm: 'exact' });
  const options = { algorithm: 'exact', workers: 3, trace: true, from: alone };
  const shared = await solve(instance, options);
  expect(shared).toMatchObject({ status: 'optimal', value: alone.value });
  expect(shared.trace.length).toBeGreaterThan(0);
});

test('workers hear each other, report only improvements, and all end on a stop', async () => {
  const instance = hardInstance();
  const heard = watchWorkers();
  const stop = new AbortController();
  const seen = [];
  const onProgress = (progress) => seen.push(progress);
  const solving = solve(instance, { timeLimit: 600, workers: 2, signal: stop.signal, onProgress });
  await untilAllHear(heard, 2);
  stop.abort();
  const result = await solving;
  await vi.waitUntil(() => [...heard.keys()].every((worker) => worker.threadId === -1), 30_000);
  const values = seen.map(({ value }) => value);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(result).toMatchObject({ status: 'feasible', stopped: true, value: values.at(-1) });
  expect(await check(instance, result)).toMatchObject({ valid: true, value: result.value });
});

test('when the leading worker dies, the other answers with all that it had reported', async () => {
  const instance = hardInstance();
  const heard = watchWorkers();
  let last;
  const onProgress = (progress) => {
    last = progress;
  };
  const solving = solve(instance, { timeLimit: 2, workers: 2, onProgress });
  await untilAllHear(heard, 2);
  const before = last;
  await [...heard.keys()][0].terminate();
  const result = await solving;
  expect(result.value).toBeGreaterThanOrEqual(before.value);
  expect(result.bound).toBeLessThanOrEqual(before.bound);
  expect(await check(instance, result)).toMatchObject({ valid: true, value: result.value });
});

test('when all die, the call fails and the next one works', async () => {
  const heard = watchWorkers();
  const solving = solve(hardInstance(), { timeLimit: 600, workers: 2 }).catch((error) => error);
  await untilAllHear(heard, 2);
  for (const worker of heard.keys()) await worker.terminate();
  expect(await solving).toMatchObject({ kind: 'crash' });
  expect((await solve({ jobs: [{ deadline: 2 }] }, { workers: 2 })).value).toBe(1);
});

test('bad input and impossible jobs get the answers that one worker gives', async () => {
  for (const workers of [0, 1.5, 65, 'many'])
    await expect(solve({ jobs: [] }, { workers })).rejects.toThrow('whole number from 1 to 64');
  await expect(solve({ jobs: [{}] }, { workers: 2 })).rejects.toMatchObject({ kind: 'input' });
  const clash = { jobs: [1, 2].map((id) => ({ id, deadline: 2, required: true })) };
  expect((await solve(clash, { workers: 2 })).status).toBe('infeasible');
  expect((await solve(hardInstance(), { workers: 2, algorithm: 'greedy' })).stopped).toBe(false);
});

test('the page takes the cores that there are, as far as memory allows', () => {
  const sized = (jobs) => ({ jobs: Array(jobs).fill({ windows: [{}] }), edges: [] });
  expect(workersFor(sized(60), {})).toBe(1);
  expect(workersFor(sized(60), { hardwareConcurrency: 4 })).toBe(4);
  expect(workersFor(sized(60), { hardwareConcurrency: 8, deviceMemory: 1 })).toBe(1);
  expect(workersFor(sized(100_000), { hardwareConcurrency: 64 })).toBe(3);
});
