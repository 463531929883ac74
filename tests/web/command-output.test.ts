import { existsSync, linkSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HARD_TABLE, run, scratch } from './support/command';
import { lines } from './support/reading';

const TABLE = lines('job,due,length,weight', 'Relay,3,3,5', 'Survey,3,2,1');
const outputs = (...names) => names.flatMap((name) => ['--output', name]);

describe.concurrent('--output', () => {
  test('writes each format, and prints the summary alone', async (context) => {
    const { cwd, read } = scratch(context, { 'jobs.csv': TABLE, 'plan.json': 'x'.repeat(9999) });
    const { status, stdout, stderr } = await run(
      ['solve', 'jobs.csv', ...outputs('plan.CSV', 'plan.json', 'plan.svg')],
      { cwd },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(
      /^Value +5 [\s\S]*\n\nWrote plan.CSV\nWrote plan.json\nWrote plan.svg\n$/m,
    );
    expect(stdout).not.toContain('Relay');
    expect(read('plan.CSV')).toMatch(
      /^\ufeffjob,machine,start,end,note,due,length,weight\r\nRelay,.*,0,3,,3,3,5\r\nSurvey,,,,\S/,
    );
    expect(read('plan.svg')).toMatch(/^<svg .*>Relay<\/text>.*<\/svg>\n$/s);
    expect((await run(['check', 'jobs.csv', 'plan.json'], { cwd })).stdout).toContain('value is 5');
  });

  test('draws a matching as its graph', async (context) => {
    const { cwd, read } = scratch(context);
    const input = (await run(['example', 'field-teams'])).stdout;
    await run(['solve', '-', ...outputs('pairs.svg', 'pairs.csv')], { cwd, input });
    expect(read('pairs.svg')).toMatch(/>Marsh<.*On each edge/s);
    expect(read('pairs.csv')).toContain('edge,from,to,weight,cost');
  });

  test('says where the picture cannot hold every row', async (context) => {
    const { cwd } = scratch(context);
    const { stderr } = await run(['solve', '-', '--algorithm', 'greedy', '--output', 'plan.svg'], {
      cwd,
      input: HARD_TABLE,
    });
    expect(stderr).toMatch(/first \d+ of 3,000 jobs/);
  });

  test.for([
    ['plan.png', '.csv, .ics, .json, .svg or .tex'],
    ['missing/plan.csv', 'folder does not exist'],
    ['folder.csv', 'is a folder'],
    ['./jobs.csv', 'input file'],
    ['soft.csv', 'input file'],
    ['hard.csv', 'input file'],
  ])('refuses %s before it solves, and changes no file', async ([name, cause], context) => {
    const { cwd, read } = scratch(context, { 'jobs.csv': HARD_TABLE, 'old.csv': 'kept' });
    mkdirSync(join(cwd, 'folder.csv'));
    symlinkSync('jobs.csv', join(cwd, 'soft.csv'));
    linkSync(join(cwd, 'jobs.csv'), join(cwd, 'hard.csv'));
    const before = readdirSync(cwd);
    const { status, stdout, stderr } = await run(
      ['solve', 'jobs.csv', '--time-limit', '600', ...outputs('old.csv', 'new.csv', name)],
      { cwd },
    );
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^error: --output .*\n$/);
    expect(stderr).toContain(cause);
    expect([readdirSync(cwd), read('jobs.csv'), read('old.csv')]).toEqual([
      before,
      HARD_TABLE,
      'kept',
    ]);
  });

  test.runIf(existsSync('/dev/full'))(
    'prints the schedule where the disk is full',
    async (context) => {
      const { cwd } = scratch(context);
      symlinkSync('/dev/full', join(cwd, 'plan.csv'));
      expect(await run(['solve', '-', '--output', 'plan.csv'], { cwd, input: TABLE })).toEqual({
        status: 2,
        stdout: expect.stringMatching(/^Relay +Machine 1/m),
        stderr: 'error: --output plan.csv: The disk is full.\n',
      });
    },
  );
});
