import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covered, load, pack, stack } from '../../web/picture/piles';
import { floorText, gapText } from '../../web/results/gap';
import { Replay } from '../../web/results/replay';
import { boundText, guaranteeText } from '../../web/results/wording';

const run = (job, start, end, more = {}) => ({ job, machine: 0, start, end, ...more });
const step = (kind, more = {}) => ({ kind, line: 0, reason: '', ...more });
const anyRun = fc
  .tuple(fc.nat(5), fc.nat(12), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 4 }))
  .map(([job, start, length, share]) => run(job, start, start + length, { share }));

test('each kind of step does what the vocabulary says', () => {
  const steps = [
    step('reject', { jobs: [0, 1], now: 3, labels: [{ job: 1, text: 'late' }] }),
    step('place', { runs: [run(0, 0, 1), run(0, 2, 3)] }),
    step('fractional', { runs: [run(2, 0, 2)] }),
    step('hold', { runs: [run(3, 1, 2)] }),
    step('drop', { runs: [run(2, 0, 9)] }),
    step('phase'),
    step('schedule', { runs: [run(4, 0, 1), run(5, 1, 2)] }),
    step('remove', { jobs: [4] }),
  ];
  const replay = new Replay(steps, false);
  expect(replay.after(5)).toMatchObject({
    overlay: [run(3, 1, 2)],
    rejected: new Set([1]),
    now: 3,
    labels: new Map([[1, 'late']]),
  });
  expect(replay.after(6)).toMatchObject({
    overlay: [],
    rejected: new Set(),
    now: null,
    labels: new Map(),
  });
  expect(replay.after(6).placed.get(0)).toHaveLength(2);
  expect([...replay.after(8).placed.keys()]).toEqual([5]);
  expect([...new Replay([step('place', { jobs: [7] })], true).after(1).placed.keys()]).toEqual([7]);
});

test('seeking in any order gives the frames of playing straight through', () => {
  const kinds = fc.constantFrom(
    'phase',
    'place',
    'remove',
    'reject',
    'schedule',
    'fractional',
    'hold',
    'drop',
  );
  const anyStep = fc
    .tuple(kinds, anyRun)
    .map(([kind, each]) => step(kind, { runs: [each], jobs: [each.job] }));
  const property = fc.property(
    fc.array(anyStep, { minLength: 150, maxLength: 150 }),
    fc.array(fc.nat(150)),
    (steps, places) => {
      const replay = new Replay(steps, false);
      for (const count of places)
        expect(replay.after(count)).toEqual(new Replay(steps, false).after(count));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('at every instant a stack is as tall as the load, with no gap and no overlap', () => {
  const property = fc.property(fc.array(anyRun), (runs) => {
    const height = ({ share }) => share;
    for (let time = 0; time < 18; time++) {
      const at = (items) => items.filter(({ start, end }) => start <= time && time < end);
      const total = at(runs).reduce((sum, { share }) => sum + share, 0);
      const layers = at(stack(runs, height).pieces).sort((a, b) => a.low - b.low);
      expect([...layers.map(({ low }) => low), total]).toEqual([
        0,
        ...layers.map(({ high }) => high),
      ]);
      expect(at(load(runs, height).pieces)[0]?.high ?? 0).toBe(total);
      expect(new Set(at(pack(runs).pieces).map(({ low }) => low)).size).toBe(at(runs).length);
      expect(at(covered(runs)).length).toBe(Math.min(1, at(runs).length));
    }
  });
  fc.assert(property, { seed: 1 });
});

test('a gap or a guarantee is never rounded into a stronger claim', () => {
  expect(gapText(6, 7, false, true)).toBe('86% of the best');
  expect(gapText(6, 7, false, false)).toBe('At least 85% of the best');
  expect(gapText(9_999_999, 10_000_000, false, true)).toBe('99.999% of the best');
  expect(gapText(1041, 1000, true, false)).toBe('At most 5% above the best');
  expect(gapText(0, 0, true, true)).toMatch(/^Optimal/);
  expect(boundText(32.661, { objective: 'coverage' }, null)).toBe('32.67');
  expect(boundText(32.669, { objective: 'completion' }, null)).toBe('32.66');
  expect(boundText(6773.27, { objective: 'coverage' }, null)).toBe('6,773.27');
  expect(guaranteeText({ ratio: 1.582, kind: 'expected' })).toBe('1.59-approximation on average');
  expect(floorText({ ratio: 1.8, kind: 'worst-case' }, false)).toBe('never below 55%');
});
