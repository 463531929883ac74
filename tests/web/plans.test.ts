/** Real plans through the library and the command, with dates and durations. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, describe, explain, parse, solve } from '../../dist/library/index.js';
import { PLANS } from '../../web/examples/lifelike-plans';
import { clockOf } from '../../web/formats/clock';
import { makeLink } from '../../web/formats/link';
import { Playback } from '../../web/results/playback';
import { OBJECTIVES } from '../../web/results/wording';
import { convert } from '../../web/session/convert';
import { inProject, run, scratch } from './support/command';

const sample = (name: string) => inProject(`tests/samples/plans/${name}`);
const exactly = { algorithm: 'exact' };
const rows = readFileSync(sample('expected.tsv'), 'utf8').trim().split('\n').slice(1);

test.for(rows.map((row) => row.split('\t')))(
  '%s %s',
  async ([file, flags, exit, optimum, named]) => {
    const extra = flags === '-' ? [] : flags.split(' ');
    const solved = await run(['solve', sample(file), '--algorithm', 'exact', '--json', ...extra]);
    expect(solved.status, solved.stderr).toBe(Number(exit));
    const result = JSON.parse(solved.stdout);
    if (optimum !== '-')
      expect(result).toMatchObject({ status: 'optimal', value: Number(optimum) });
    if (named !== '-') expect(Object.values(result.reasons).join()).toContain(named);
  },
);

test.each(PLANS)('$id passes check, a link, and the change to every goal', async ({ instance }) => {
  const result = await solve(instance, exactly);
  expect(result).toMatchObject({ status: 'optimal', warnings: [] });
  expect(await check(instance, result)).toEqual({ valid: true, value: result.value, problems: [] });
  expect((await parse(makeLink({ instance }, 'https://example.org/'))).instance).toEqual(instance);

  const playback = new Playback(await describe(instance), clockOf(instance), result);
  for (const objective of Object.keys(OBJECTIVES)) {
    const converted = convert(instance, objective, playback).instance;
    expect(await describe(converted)).toMatchObject({ objective, warnings: [] });
    if (objective !== 'coverage' && objective !== 'matching')
      expect(converted.changeover).toEqual(instance.changeover);
    expect(convert(converted, instance.objective, null).instance).toBe(instance);
  }
});

const hours = [{ start: '08:00', end: '17:00' }];
const monday = { release: '2027-03-15T08:00', deadline: '2027-03-15T17:00' };
const dated = (job: object, top?: object) => ({
  hours,
  jobs: [{ id: 'a', ...monday, length: '2 h', ...job }],
  ...top,
});

test.each([
  [dated({ pin: { start: '2027-03-15T16:00' } }), 'ends at 2027-03-15 18:00, after its deadline'],
  [dated({ pin: { start: 'noon' } }), 'Job "a": pin start "noon" is not an ISO 8601 date-time'],
  [
    dated(
      { pin: { start: '2027-03-15T09:00' } },
      { closed: [{ start: '2027-03-15T10:00', end: '2027-03-15T10:30' }] },
    ),
    'it takes 2h, and work stops from 2027-03-15 10:00 to 10:30',
  ],
  [
    dated({}, { closed: [{ start: '2027-03-15', end: 'Friday' }] }),
    '"closed" entry 1: end "Friday"',
  ],
  [
    dated({}, { hours: [{ start: 8, end: 17 }] }),
    '"hours" entry 1: start "8" is not a time of day',
  ],
  [dated({}, { hours: [{ start: '22:00', end: '30:00' }] }), '"end" is 30:00'],
  [dated({}, { hours: [{ ...hours[0], days: ['mon-fri'] }] }), '"days" holds "mon-fri"'],
  [dated({}, { changeover: 15 }), '"changeover" "15" has no unit'],
  [dated({}, { changeover: { kinds: ['a'], times: [['soon']] } }), 'row 1, column 1: "soon"'],
  [{ hours, jobs: [{ deadline: 9, length: 2 }] }, 'times are plain numbers'],
  [{ hours: [{ ...hours[0], days: ['mon'] }], jobs: [{ deadline: '12:00' }] }, 'no dates'],
])('bad input %# is refused in its own terms', async (instance, words) => {
  await expect(describe(instance)).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringContaining(words),
  });
});

test('hours keep to the wall clock when the clocks change', async () => {
  const { schedule } = await solve({
    objective: 'makespan',
    hours,
    resumable: true,
    jobs: [
      { id: 'a', release: '2027-03-27T15:00+01:00', length: '3 h' },
      { release: '2027-03-28T03:00+02:00', length: 0 },
    ],
  });
  expect(schedule.filter(({ job }) => job === 'a')).toMatchObject([
    { start: '2027-03-27T15:00:00+01:00', end: '2027-03-27T17:00:00+01:00' },
    { start: '2027-03-28T08:00:00+02:00', end: '2027-03-28T09:00:00+02:00' },
  ]);
});

test('a change of the clocks that no time places gets a warning', async () => {
  const times = { release: '2027-03-26T08:00+01:00', deadline: '2027-04-02T17:00+02:00' };
  const closed = [{ start: '2027-03-28T03:00+02:00', end: '2027-03-28T03:01+02:00' }];
  expect((await describe(dated(times))).warnings.join()).toContain('change at 2027-04-02 17:00');
  expect((await describe(dated(times, { closed }))).warnings).toEqual([]);
});

test('a job that is overdue before any release is late from its due date', async () => {
  const instance = dated({ deadline: '2027-03-14T10:00' }, { objective: 'lateness' });
  expect(await solve(instance)).toMatchObject({ status: 'optimal', value: 24 * 3600 });
});

test('a job keeps a start off the grid, though the earliest release has moved', async () => {
  const from = {
    schedule: [{ job: 'a', machine: 0, start: '2027-03-15T10:07', end: '2027-03-15T12:07' }],
  };
  const instance = dated({});
  instance.jobs.push({ id: 'b', ...monday, release: '2027-03-14T08:00', length: '1 h' });
  const result = await solve(instance, { from });
  expect(result).toMatchObject({ value: 2, moved: ['b'] });
  expect(result.schedule).toContainEqual(
    expect.objectContaining({ job: 'a', start: '2027-03-15T10:07:00' }),
  );
});

const crowded = {
  jobs: [
    { id: 'long', ...monday, length: '8 h', weight: 2 },
    { id: 'a', ...monday, length: '4 h', weight: 3 },
    { id: 'b', ...monday, length: '4 h', weight: 3 },
  ],
};

test('explain names the blockers and solves with the job required', async () => {
  const result = await solve(crowded);
  const { blockers, reason, forced } = await explain(crowded, result, 'long');
  expect(blockers.toSorted()).toEqual(['a', 'b']);
  expect(reason).toMatch(/can run from 2027-03-15 0[89]:00 to 1[67]:00/);
  expect(forced).toMatchObject({ value: 2, unscheduled: ['a', 'b'], moved: ['long', 'a', 'b'] });
  await expect(explain(crowded, result, 'a')).rejects.toThrow('is not left out');
  await expect(explain(crowded, result, 'lnog')).rejects.toThrow('Did you mean "long"?');
});

test('the command explains, solves again and reports delays', async (context) => {
  const { cwd } = scratch(context, { 'in.json': JSON.stringify(crowded) });
  const say = async (line: string) => (await run(line.split(' '), { cwd })).stdout;
  await say('solve in.json --output plan.json');
  expect(await say('explain in.json plan.json long')).toContain('a value of 2, where it was 6');
  expect(await say('solve in.json --from plan.json')).toMatch(/^Moved +none$/m);
  expect(await say('solve in.json --objective tardiness')).toMatch(/^long .* 7h late$/m);
  expect(await say('solve in.json --objective lateness --machines 3')).toMatch(/^Gap +0%$/m);
});
