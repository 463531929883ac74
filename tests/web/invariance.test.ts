import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../dist/library/index.js';
import { smallInstance } from './support/instances';

async function optimum(instance) {
  const { status, value } = await solve(instance, { algorithm: 'exact' });
  expect(status).toBe('optimal');
  return value;
}

function retime(instance, instant, length) {
  const jobs = instance.jobs.map((job) => ({
    ...job,
    release: instant(job.release),
    deadline: job.deadline && instant(job.deadline),
    length: length(job.length),
  }));
  return { ...instance, jobs };
}

describe.each(['throughput', 'coverage', 'completion', 'machines'])(
  'the optimum of %s',
  { timeout: 120_000 },
  (objective) => {
    const isTime = objective === 'coverage' || objective === 'completion';
    const totalWeight = ({ jobs }) => jobs.reduce((sum, job) => sum + job.weight, 0);
    const holds = (other, claim) =>
      fc.assert(fc.asyncProperty(smallInstance(objective), other, claim), { numRuns: 15 });

    test('does not depend on the order of the jobs', () =>
      holds(fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }), async (instance, order) => {
        const jobs = order.flatMap((i) => instance.jobs[i] ?? []);
        expect(await optimum({ ...instance, jobs })).toBe(await optimum(instance));
      }));

    test('scales with time where it is a time', () =>
      holds(fc.constantFrom(1, 25, 700, 360_000), async (instance, hundredths) => {
        const scale = (time) => (time * hundredths) / 100;
        const before = await optimum(instance);
        expect(await optimum(retime(instance, scale, scale))).toBe(isTime ? scale(before) : before);
      }));

    test('moves with a shift of time only where it sums the ends', () =>
      holds(
        fc.constantFrom(objective === 'completion' ? 3 : -30, 0.5, 1_773_432_000_000),
        async (instance, shift) => {
          const added = objective === 'completion' ? shift * totalWeight(instance) : 0;
          expect(await optimum(retime(instance, (time) => time + shift, Number))).toBe(
            (await optimum(instance)) + added,
          );
        },
      ));

    test('is the same in dates, counted in seconds from the earliest release', () =>
      holds(fc.constantFrom('', 'Z', '-05:00'), async (instance, zone) => {
        const date = (hours) => `2026-03-08T${String(hours).padStart(2, '0')}:00${zone}`;
        const origin = Math.min(...instance.jobs.map((job) => job.release));
        const before =
          (await optimum(instance)) -
          (objective === 'completion' ? origin * totalWeight(instance) : 0);
        expect(await optimum(retime(instance, date, (hours) => `PT${hours}H`))).toBe(
          isTime ? before * 3600 : before,
        );
      }));
  },
);
