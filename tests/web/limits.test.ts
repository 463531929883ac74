import { expect, test } from 'vitest';
import {
  MAX_CELLS,
  MAX_FILE_BYTES,
  MAX_JOBS,
  MAX_ROWS,
  MAX_VALUES,
} from '../../web/formats/limits';
import { jobsOf, messageOf } from './support/reading';
import { workbook } from './support/workbook.js';

test.each([
  ['size', () => new Uint8Array(MAX_FILE_BYTES + 1), '64 MB'],
  ['nesting', () => `{"jobs":${'['.repeat(100_000)}`, '32 levels'],
  ['values', () => `{"jobs":[${'0,'.repeat(MAX_VALUES)}0]}`, '8,000,000 values'],
  ['jobs', () => `{"jobs":[${'{},'.repeat(MAX_JOBS)}{}]}`, '1,000,000 jobs'],
  ['rows', () => `length\n${'1\n'.repeat(MAX_ROWS)}`, '1,000,000 rows'],
  ['cells', () => `id,length\na,1${','.repeat(MAX_CELLS)}`, '12,000,000 cells'],
])('past the limit on %s, the message states it', async (_, make, limit) => {
  expect(await messageOf(make())).toContain(limit);
});

/** A small workbook whose directory states this size for its sheet. */
function stating(size) {
  const bytes = Buffer.from(workbook({ A: [['length'], [1]] }, { after: ' '.repeat(100_000) }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test('a workbook is not unpacked past the limit, nor past the size it states', async () => {
  expect(await messageOf(stating(2 ** 30))).toContain('128 MB');
  expect(await messageOf(stating(1000))).toContain('damaged');
});

test('a large table is read whole', async () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => `job ${i},${i},${i + 9},2.5`);
  const jobs = await jobsOf(`id,release,deadline,length\n${rows.join('\n')}`);
  expect(jobs).toHaveLength(20_000);
  expect(jobs.at(-1)).toEqual({ id: 'job 19999', release: 19_999, deadline: 20_008, length: 2.5 });
});

test('a long run of spaces does not hang the test for JSON', async () => {
  expect(await messageOf(`[${' '.repeat(2_000_000)}x`)).toMatch(/columns|JSON/);
});
