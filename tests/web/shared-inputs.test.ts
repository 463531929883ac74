/** Files as people write them, each with its right outcome, from a folder outside the project. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/command';

const shared = process.env.SLOTWISE_SHARED;

if (!shared) test.skip('the shared tables are skipped: SLOTWISE_SHARED is not set', () => {});
else {
  const rows = ['inputs', 'meant'].flatMap((folder) =>
    readFileSync(join(shared, folder, 'expected.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => `${folder}/${row}`.split('\t')),
  );
  test.concurrent.for(rows)(
    '%s %s',
    { timeout: 120_000 },
    async ([file, flags, exit, optimum, named]) => {
      const extra = flags === '-' ? [] : flags.split(' ');
      const { status, stdout, stderr } = await run([
        'solve',
        join(shared, file),
        '--algorithm',
        'exact',
        '--json',
        ...extra,
      ]);
      expect(status, stderr).toBe(Number(exit));
      if (optimum !== '-')
        expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', value: Number(optimum) });
      if (named !== '-') expect((stdout + stderr).replaceAll(file, '')).toContain(named);
    },
  );
}
