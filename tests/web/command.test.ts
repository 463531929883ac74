import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, test, vi } from 'vitest';
import { inProject, run, start } from './support/command';
import { lines } from './support/reading';

vi.setConfig({ testTimeout: 120_000 });

const SAMPLE = inProject('tests/samples/table-v1.csv');
const TABLE = lines('job,due,length,weight', 'Relay,4,3,5', 'Survey,4,2,1');
const solve = (input, ...flags) => run(['solve', '-', ...flags], { input });

describe.concurrent('solve', () => {
  test('prints for people', async () => {
    const { status, stdout, stderr } = await solve(TABLE, '--algorithm', 'local-ratio', '--trace');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    for (const line of [
      /^Value +5 /m,
      /^Bound +\d/m,
      /^Gap +\d/m,
      /^Guarantee +\w/m,
      /^Relay +Machine 1 +\d +\d$/m,
      /^Left out.*\nSurvey +\w/m,
      /^Step/m,
    ])
      expect(stdout).toMatch(line);
  });

  test('prints JSON alone on stdout, warns on stderr, and lets flags override the file', async () => {
    const { stdout, stderr } = await solve(
      TABLE.replace('weight', 'weight,Notes'),
      '--json',
      '--machines',
      '3',
      '--capacity',
      '1',
      '--budget',
      '2',
      '--seed',
      '7',
      '--time-limit',
      '5',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      value: 6,
      warnings: ['Ignored the column "Notes".'],
    });
    expect(stderr).toContain('warning: Ignored the column "Notes".\n');
  });

  test('exits with 1 where there is no schedule, and says why', async () => {
    const { status, stdout } = await solve(
      lines('job,due,length', 'squeezed,1,2'),
      '--objective',
      'machines',
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/infeasible[\s\S]*squeezed/);
  });

  test('gives the same dates in any time zone', async () => {
    const input = lines('start;end', '08/03/2026 02:30;08/03/2026 03:30');
    const { stdout } = await run(['solve', '-', '--json', '--date-order', 'dmy'], {
      input,
      env: { TZ: 'America/New_York' },
    });
    expect(JSON.parse(stdout).schedule).toMatchObject([
      { start: '2026-03-08T02:30:00', end: '2026-03-08T03:30:00' },
    ]);
  });

  test.for(['--trace', '--json'])('lets no name send a terminal escape, with %s', async (flag) => {
    const id = '\x1b[2J\x9b1m\u202e\r';
    const { stdout, stderr } = await solve(
      JSON.stringify({ machines: [id], jobs: [{ id, deadline: 1, [id]: 1 }] }),
      flag,
    );
    expect(stdout).toContain('[2J');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  const many = lines('start,end', ...Array.from({ length: 8000 }, (_, i) => `${i},${i + 1}`));

  test('gets a large result through a pipe whole', async () => {
    expect(
      JSON.parse((await solve(many, '--json', '--algorithm', 'greedy')).stdout).schedule,
    ).toHaveLength(8000);
  });

  test('minds no reader that leaves early', async () => {
    const { child, done } = start(['solve', '-', '--algorithm', 'greedy'], { input: many });
    child.stdout.destroy();
    const { status, stderr } = await done;
    expect(status).toBe(0);
    expect(stderr).not.toContain('EPIPE');
  });
});

test.concurrent.for([
  [['solve', 'missing.csv'], 'missing.csv: There is no such file'],
  [['solve', inProject('tests')], 'folder'],
  [['solve'], 'file'],
  [['solve', SAMPLE, '--algorithm', 'gredy'], 'greedy'],
  [['solve', SAMPLE, '--time-limit', 'soon'], 'soon'],
  [['solve', SAMPLE, '--param', 'k'], 'NAME=VALUE'],
  [['solve', SAMPLE, '--jsno'], '--json'],
  [['solve', SAMPLE, '--time-limit', '0'], '--time-limit is 0'],
  [['compare', SAMPLE, '--seed', '1.5'], '--seed is 1.5'],
  [['compare', SAMPLE, '--machines', '0'], 'machines'],
  [['example', 'ground-statoin'], '"ground-station"?'],
  [['example', 'gredy-worst-case'], '"greedy-worst-case"?'],
  [['example', 'help-desk', '--seed', '2'], 'no parameters'],
  [['example', 'max-2sat', '--param', 'varibles=3'], '"variables"'],
  [['example', '--seed', '2'], 'need an example'],
  [['check', SAMPLE, SAMPLE], 'JSON is broken'],
])('%j exits with 2 and one line', async ([args, cause]) => {
  const { status, stdout, stderr } = await run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
});

test.concurrent('check passes a true result and fails a false one', async () => {
  const { stdout } = await run(['solve', SAMPLE, '--json', '--algorithm', 'admission']);
  expect(await run(['check', SAMPLE, '-'], { input: stdout })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('is valid'),
  });
  const verdict = await run(['check', SAMPLE, '-', '--json'], {
    input: JSON.stringify({ ...JSON.parse(stdout), value: 999 }),
  });
  expect(verdict.status).toBe(1);
  expect(JSON.parse(verdict.stdout)).toMatchObject({
    valid: false,
    problems: [expect.stringContaining('999')],
  });
});

test.concurrent('algorithms lists them all, or what they promise on a file', async () => {
  expect((await run(['algorithms'])).stdout).toMatch(/^greedy +throughput/m);
  const list = JSON.parse((await run(['algorithms', '-', '--json'], { input: TABLE })).stdout);
  expect(list.find(({ id }) => id === 'local-ratio')).toMatchObject({
    applies: true,
    guarantee: { ratio: expect.any(Number) },
  });
});

test.concurrent.for(['solve', 'compare', 'example', 'algorithms', 'check', 'link', 'serve'])(
  'the help of %s has examples',
  async (command) => {
    expect(await run([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  slotwise ${command}`),
    });
  },
);

test('serve gives the site and nothing beside it, and says when its port is taken', async () => {
  const { child, done } = start(['serve', '--port', '0']);
  try {
    const [line] = await Promise.race([
      once(child.stdout, 'data'),
      done.then(({ stderr }) => [stderr]),
    ]);
    expect(line).toMatch(/localhost:\d+/);
    const port = /:(\d+)/.exec(line)[1];
    const ask = async (path) =>
      (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume();
    expect((await ask('/?x=1')).headers['content-type']).toContain('text/html');
    for (const path of ['/missing', '/../cli/slotwise.js', '/..%2f..%2fpackage.json', '/%', '/%00'])
      expect((await ask(path)).statusCode).toBe(404);
    expect(await run(['serve', '--port', port])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--port 0'),
    });
  } finally {
    child.kill();
    await done;
  }
});
