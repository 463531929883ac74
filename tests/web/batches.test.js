/** A long list of jobs or edges goes to the solver in batches, which must not show. */
import { expect, test } from 'vitest';
import { check, describe, solve } from '../../dist/library/index.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const apart = (count) => times(count, (i) => ({ release: 2 * i, deadline: 2 * i + 1 }));

test.each([1000, 1001, 2000, 2501])('each of %i jobs arrives once, in order', async (count) => {
  const instance = { jobs: apart(count), machines: 2 };
  const { jobs } = await describe(instance);
  expect(jobs.map(({ id }) => id)).toEqual(times(count, (i) => i + 1));
  const result = await solve(instance, { algorithm: 'greedy' });
  expect(await check(instance, result)).toMatchObject({ valid: true, value: count });
  expect(instance.jobs).toHaveLength(count);
});

test('every edge arrives', async () => {
  const edges = times(2500, (i) => ({ from: `a${i}`, to: `b${i}` }));
  const chosen = times(2500, (i) => i + 1);
  const verdict = await check({ objective: 'matching', edges }, { chosen });
  expect(verdict).toMatchObject({ valid: true, value: 2500 });
});

test('a job may wait for one in a later batch', async () => {
  const jobs = times(2500, (i) => ({ length: 1, after: i === 0 ? [2500] : [] }));
  const { schedule } = await solve({ objective: 'completion', jobs });
  const entry = (id) => schedule.find(({ job }) => job === id);
  expect(entry(1).start).toBeGreaterThanOrEqual(entry(2500).end);
});

test.each([
  [{ deadline: 'soon' }, 'deadline', 'soon'],
  [{ deadline: 3, length: [Number.POSITIVE_INFINITY] }, 'length', 'Infinity'],
  [{ id: 7, deadline: 3 }, 'id', 'positions 7 and 2345'],
])('a fault in a later batch names its own job: %o', async (faulty, field, words) => {
  const jobs = apart(2500).with(2344, faulty);
  await expect(solve({ jobs })).rejects.toMatchObject({
    message: expect.stringContaining(words),
    place: { job: 2344, field },
  });
});

test('a list of the wrong kind is counted whole in its refusal', async () => {
  const instance = { objective: 'matching', jobs: apart(2500), edges: [] };
  await expect(solve(instance)).rejects.toThrow('a list of 2500');
});
