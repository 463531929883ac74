import { expect, test } from 'vitest';
import { examples, solve } from '../../dist/library/index.js';
import { NAMED } from '../../web/examples/lifelike';
import { tableOf } from '../../web/results/comparison-table';
import { run } from './support/command';
import { lines } from './support/reading';

const printed = async (...args) => JSON.parse((await run(args)).stdout);

test.concurrent('example lists the lifelike examples and every family', async () => {
  const ids = [...NAMED, ...(await examples())].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect((await printed('example', '--json')).map(({ id }) => id)).toEqual(ids);
  const { stdout } = await run(['example']);
  for (const id of ids) expect(stdout).toContain(`\n${id} `);
});

test.concurrent('example takes parameters and a seed', async () => {
  const random = (...flags) =>
    printed('example', 'random-throughput-weights', '--param', 'jobs=5', ...flags);
  const instance = await random('--seed', '7');
  expect(instance.jobs).toHaveLength(5);
  expect(await random('--param', 'seed=7')).toEqual(instance);
  expect(await random()).not.toEqual(instance);
});

test.concurrent('compare --json gives what each algorithm gives alone', async () => {
  const input = (await run(['example', 'ground-station'])).stdout;
  const { status, stdout } = await run(['compare', '-', '--json', '--time-limit', '60'], { input });
  const { algorithms, ...best } = JSON.parse(stdout);
  expect([status, best]).toEqual([0, { value: 7, bound: 7, stopped: false, warnings: [] }]);
  expect([algorithms[0].algorithm, algorithms.at(-1).algorithm]).toEqual(['auto', 'exact']);
  for (const row of algorithms) {
    const { algorithm } = row;
    const { status, value, bound, guarantee } = await solve(JSON.parse(input), {
      algorithm,
      timeLimit: 60,
    });
    expect(row).toMatchObject({ status, value, bound, guarantee, ratio: value / 7, reason: null });
  }
});

test.concurrent('compare exits with 1 where no algorithm has a schedule', async () => {
  const input = lines('job,due,length', 'squeezed,1,2');
  expect(await run(['compare', '-', '--objective', 'machines'], { input })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^first-fit +No schedule can hold every job/m),
  });
});

test('a comparison says which algorithms refused, ran out of time or never ran', () => {
  const result = { bound: null, guarantee: null, seconds: 5, stopped: true };
  const entries = [
    { result: { ...result, value: 12, bound: 7.5 } },
    { result: { ...result, value: null, status: 'unknown' } },
    { error: new Error('Its table would not fit.') },
    {},
  ].map((entry) => ({ algorithm: { id: 'some' }, ...entry }));
  const table = tableOf({ entries, running: null, done: true }, { objective: 'completion' }, null);
  expect(table).toMatchObject({
    limit: { words: 'The best is at least', figure: '7.5' },
    finished: 3,
    rows: [
      { cells: { value: '12', ratio: '1.600', time: '5.0 s, stopped' } },
      { note: 'Stopped before there was any schedule.' },
      { note: 'Its table would not fit.' },
      { note: 'Not run.' },
    ],
  });
});
