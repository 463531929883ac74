import { describe, expect, test } from 'vitest';
import {
  algorithms,
  check,
  parse,
  QuestionError,
  SlotwiseError,
  solve,
} from '../../dist/library/index.js';
import { faultOf, lines } from './support/reading';

const greedy = { algorithm: 'greedy' };
const unitJobs = (count) => ({
  jobs: Array.from({ length: count }, (_, i) => ({
    id: `${count}-${i}`,
    release: i,
    deadline: i + 1,
  })),
});

test('a result checks, and a spoilt one does not', async () => {
  const instance = unitJobs(3);
  const result = await solve(instance);
  expect(result).toMatchObject({ algorithm: 'auto', status: 'optimal', value: 3, bound: 3 });
  expect(await check(instance, result)).toEqual({ valid: true, value: 3, problems: [] });
  result.schedule[0].end += 1;
  expect(await check(instance, result)).toMatchObject({
    valid: false,
    problems: expect.arrayContaining([expect.stringContaining('3-0')]),
  });
});

test('the catalogue says what applies to an instance', async () => {
  const list = await algorithms({ objective: 'completion', jobs: [{ length: 'PT1H' }] });
  expect(list.find(({ id }) => id === 'greedy')).toMatchObject({
    applies: false,
    reason: expect.any(String),
  });
  expect((await algorithms()).map(({ id }) => id)).toEqual(list.map(({ id }) => id));
});

test('calls made at the same time do not mix, though some fail', async () => {
  const calls = Array.from({ length: 12 }, (_, i) =>
    solve(i % 4 === 3 ? { jobs: [{ id: `bad${i}` }] } : unitJobs(i), greedy),
  );
  for (const [i, outcome] of (await Promise.allSettled(calls)).entries())
    if (i % 4 === 3) expect(outcome.reason.message).toContain(`bad${i}`);
    else
      expect(outcome.value.schedule.map(({ job }) => job)).toEqual(
        unitJobs(i).jobs.map(({ id }) => id),
      );
}, 60_000);

test('aborting resolves with the best so far', async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ value }) => {
    seen.push(value);
    if (value !== null) stop.abort();
  };
  const instance = unitJobs(50);
  const result = await solve(instance, { signal: stop.signal, onProgress });
  expect(result.value).toBe(seen.at(-1));
  expect((await check(instance, result)).valid).toBe(true);
  expect(await solve(instance, { signal: stop.signal })).toMatchObject({
    status: 'unknown',
    stopped: true,
    value: null,
  });
});

test.each([
  [null],
  [undefined],
  ['jobs.json'],
  [[]],
  [{ jobs: 3 }],
  [{ jobs: [null, { release: '9:00' }] }],
  [{ jobs: [{ windows: [1], intervals: [['9:00']] }] }],
])('%j is rejected with an error of its own kind', async (instance) => {
  const error = await faultOf(solve(instance));
  expect(error).toBeInstanceOf(SlotwiseError);
  expect(error.kind).toBe('input');
});

describe('tables', () => {
  test("the solver's errors name the row and the column", async () => {
    const { instance } = await parse(lines('Plan', 'Task,Due,Duration', 'a,5,1', '', 'b,5,-1'));
    expect((await faultOf(solve(instance))).message).toMatch(/^Row 5, column "Duration": .*-1/);
    instance.jobs.reverse();
    expect((await faultOf(solve(instance))).message).toMatch(/^Job/);
  });

  test('a question is an error of its own class', async () => {
    expect(await faultOf(parse('1,2'))).toBeInstanceOf(QuestionError);
  });
});

describe('dates', () => {
  const job = {
    release: '2026-03-29T01:00:00+01:00',
    deadline: '2026-03-29T04:00:00+02:00',
    length: 'PT1H',
  };
  const instance = { jobs: [job, job, job] };

  test('the answer comes in dates, on the way too, and checks', async () => {
    const starts = [];
    const result = await solve(instance, {
      ...greedy,
      onResult: ({ schedule }) => starts.push(schedule[0]?.start),
    });
    expect(result).toMatchObject({ value: 2, time: { origin: job.release, unit: 'seconds' } });
    expect(result.schedule.map(({ end }) => end)).toEqual([
      '2026-03-29T02:00:00+01:00',
      job.deadline,
    ]);
    expect(result.warnings).toEqual([]);
    expect(starts.at(-1)).toBe(job.release);
    expect((await check(instance, result)).valid).toBe(true);
    const elsewhere = [
      { job: 1, machine: 0, start: '2026-03-29T00:00Z', end: '2026-03-29T01:00Z' },
    ];
    expect(await check(instance, { schedule: elsewhere })).toMatchObject({ valid: true, value: 1 });
  });

  test.each([
    [
      { release: '2024-02-29T23:00', deadline: '2024-03-01T00:30:05', length: '26h 1.5s' },
      ['2024-02-29 23:00', '2024-03-01 00:30:05', '1d 2h 1.5s'],
    ],
    [
      { release: '1969-12-31T23:59:59.25', deadline: '1970-01-01', length: 'PT1M' },
      ['1969-12-31 23:59:59.25', '1970-01-01 00:00', '1m'],
    ],
    [{ ...job, length: 'PT3H' }, ['2026-03-29 01:00', 'to 04:00', '3h']],
    [{ release: '9:00', deadline: '25:00', length: '990 min' }, ['09:00', '25:00', '16h 30m']],
  ])('the reason for leaving out %j is in its own terms', async (squeezed, words) => {
    const { reasons } = await solve({ jobs: [squeezed] }, greedy);
    for (const word of words) expect(reasons[1]).toContain(word);
  });
});

test('windows that inherit a value for each machine count against the limit', async () => {
  const windows = Array.from({ length: 600 }, () => ({}));
  const jobs = [{ deadline: 5, length: Array(10_000).fill(1), windows }];
  expect((await faultOf(solve({ machines: 10_000, jobs }))).message).toContain('5000000 windows');
}, 60_000);
