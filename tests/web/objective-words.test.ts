/** The words that come from the table of objectives. */
import { expect, test } from 'vitest';
import { describe, solve } from '../../dist/library/index.js';
import { clockOf } from '../../web/formats/clock';
import { headlineOf } from '../../web/results/plan-words';
import { Playback } from '../../web/results/playback';
import { valueText } from '../../web/results/wording';

const jobs = [
  { release: '2027-03-15T08:00', deadline: '2027-03-15T09:00', length: '2 h', weight: 3 },
];

test.each([
  ['completion', '6 h', /^1 job, done by .*10:00; weight × end sums to 6 h$/],
  ['makespan', '2 h', /^1 job, done by .*10:00$/],
  ['tardiness', '3 h', /^1 of 1 job late, by 1 h in all \(weighted, 3 h\)$/],
  ['lateness', '1 h', /^1 of 1 job late, by at most 1 h$/],
] as const)(
  'with dates, the value of %s is worded as a time',
  async (objective, time, headline) => {
    const instance = { objective, jobs };
    const [problem, result] = [await describe(instance), await solve(instance)];
    const clock = clockOf(instance);
    expect(valueText(result.value, problem, clock)).toBe(time);
    expect(headlineOf(new Playback(problem, clock, result), result.value, 'job').join('')).toMatch(
      headline,
    );
  },
);
