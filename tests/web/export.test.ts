import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { parse, solve, describe as understand } from '../../dist/library/index.js';
import { instanceToCsv, instanceToJson } from '../../web/formats/export';
import { scheduleToCsv } from '../../web/formats/export-schedule';
import { anyInstance } from './support/instances';
import { workbook } from './support/workbook.js';

const cellsOf = (csv) => Papa.parse(csv.trimEnd(), { delimiter: ',' }).data;

/** A list of one window reads back as that window, so its index in the list is not compared. */
async function meaning(instance) {
  const { jobs, ...problem } = await understand(instance);
  const bare = ({ listed, ...window }, _, windows) =>
    windows.some((other) => other.listed > 0) ? { listed, ...window } : window;
  return {
    name: instance.name,
    ...problem,
    jobs: jobs.map((job) => ({ ...job, windows: job.windows.map(bare) })),
  };
}

test('an instance exported as JSON reads back the same', () =>
  fc.assert(
    fc.asyncProperty(anyInstance, async (instance) => {
      expect((await parse(instanceToJson(instance))).instance).toEqual({ version: 1, ...instance });
    }),
  ));

test.each([
  ['CSV', (csv) => csv],
  [
    'UTF-16 with tabs',
    (csv) => Buffer.from(`\ufeff${Papa.unparse(cellsOf(csv), { delimiter: '\t' })}`, 'utf16le'),
  ],
  [
    'a workbook',
    (csv) =>
      workbook({
        Jobs: cellsOf(csv).map((row) =>
          row.map((cell) => (/^\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell)),
        ),
      }),
  ],
])(
  'an exported instance, saved as %s, reads back as the same problem',
  (_, save) =>
    fc.assert(
      fc.asyncProperty(anyInstance, async (instance) => {
        const read = await parse(save(instanceToCsv(instance)));
        expect(await meaning(read.instance)).toEqual(await meaning(instance));
      }),
      { numRuns: Number(process.env.SLOTWISE_RUNS ?? 100) },
    ),
  600_000,
);

test('no exported cell starts a formula', async () => {
  const names = ['=1+1', '+A1', '-A1', '@SUM(A1)', '\t=1', 'a;=1'];
  const jobs = names.map((id, i) => ({ id, deadline: i + 1, length: i ? 1 : 9 }));
  const instance = { name: 'x;=1', machines: ['=M'], jobs };
  const schedule = scheduleToCsv(
    await solve(instance, { algorithm: 'greedy' }),
    await understand(instance),
  );
  const invalid = instanceToCsv({ jobs: [{ length: '=1', after: ['=2'] }] });
  for (const cell of [instanceToCsv(instance), schedule, invalid].map(cellsOf).flat(2))
    expect(cell).not.toMatch(/^\s*[=+@-]/);
  expect(cellsOf(schedule).slice(0, 2)).toEqual([
    ['job', 'machine', 'start', 'end', 'note'],
    ["'+A1", "'=M", '0', '1', ''],
  ]);
  expect(cellsOf(schedule).at(-1)).toEqual(["'=1+1", '', '', '', expect.stringMatching(/\w/)]);
});
