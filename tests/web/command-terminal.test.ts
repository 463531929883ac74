import { describe, expect, test } from 'vitest';
import { HARD_TABLE, NO_TERMINAL, onTerminal, run, scratch } from './support/command';

const SOLVE = ['solve', 'jobs.csv', '--machines', '3', '--time-limit', '600'];
const ERASE = '\x1b[K';

describe.skipIf(NO_TERMINAL)('on a terminal', () => {
  test('Ctrl-C prints the best so far, and writes it', async (context) => {
    const { cwd, read } = scratch(context, { 'jobs.csv': HARD_TABLE });
    const { status } = await onTerminal([...SOLVE, '--json', '--output', 'best.json'], {
      cwd,
      stopAt: /value [1-9]/,
      into: 'printed',
    });
    expect(status).toBe(0);
    expect(JSON.parse(read('printed'))).toMatchObject({
      status: 'feasible',
      stopped: true,
      value: expect.any(Number),
    });
    expect(JSON.parse(read('best.json'))).toEqual(JSON.parse(read('printed')));
  });

  test('progress is one line that fits, and is gone before the answer', async (context) => {
    const { cwd } = scratch(context, { 'jobs.csv': HARD_TABLE });
    const { screen } = await onTerminal(SOLVE, { cwd, stopAt: /gap/, columns: 60 });
    const drawn = screen.replaceAll('^C', '').split(ERASE);
    const [cleared, answer] = drawn.splice(-2);
    expect(drawn.at(-1)).toMatch(/^\r[\d.]+ s {2}value [\d,]+ {2}bound [\d,.]+ {2}gap [\d.]+%/);
    for (const line of drawn) expect(line).toMatch(/^\r.{1,59}$/);
    expect(cleared).toBe('\r');
    expect(answer).toMatch(/^Read 3,000 jobs.*\s+Status +feasible \(stopped by Ctrl-C\)/);
  });

  test('Ctrl-C before any answer leaves an earlier file alone', async (context) => {
    // Each job pushes out all the lighter ones, which are then accepted again: 2^26 - 1 times in all.
    const jobs = Array.from({ length: 26 }, (_, i) => ({
      deadline: 2 ** 26,
      length: 2 ** i,
      weight: 4 ** i,
    }));
    const { cwd, read } = scratch(context, {
      'jobs.json': JSON.stringify({ jobs }),
      'plan.csv': 'kept',
    });
    const { status, screen } = await onTerminal(
      ['solve', 'jobs.json', '--algorithm', 'admission', '--output', 'plan.csv'],
      { cwd, stopAt: /no schedule yet/ },
    );
    expect([status, read('plan.csv')]).toEqual([1, 'kept']);
    expect(screen).toContain('plan.csv was not written');
  });

  test('Ctrl-C ends a comparison with what has run', async (context) => {
    const { cwd } = scratch(context, { 'jobs.csv': HARD_TABLE });
    const { status, screen } = await onTerminal(['compare', ...SOLVE.slice(1)], {
      cwd,
      stopAt: /value [1-9].*auto, 1 of/,
    });
    const table = screen.split(ERASE).at(-1);
    expect(status).toBe(0);
    expect(table).toMatch(/^auto +[1-9].*\r\n[\s\S]*^exact +Not run\.[\s\S]*^1 of \d+ algorithms/m);
    for (const line of table.split('\r\n')) expect(line.length).toBeLessThanOrEqual(80);
  });
});

test('a pipe gets no progress', async () => {
  const args = ['solve', '-', '--machines', '3', '--time-limit', '2.5'];
  expect(await run(args, { input: HARD_TABLE })).toMatchObject({ status: 0, stderr: '' });
});
