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

const ORDERS = [
  {
    id: 'A',
    release: '2027-03-15T08:00',
    deadline: '2027-03-19T17:00',
    length: '4 h',
    required: true,
    kind: 'red',
    extra: { Due: '=soon', 'a: (h)': ' 007' },
  },
  {
    id: 7,
    release: '2027-03-15T08:00',
    deadline: '2027-03-19T17:00',
    length: '2 h',
    kind: 'blue',
    pin: { machine: 1, start: '2027-03-16T09:00' },
  },
];
const NUMBERED = [
  { id: 'a', deadline: 3 },
  { id: 'b', deadline: 9, length: 2, pin: { machine: 1 } },
];

test.each([
  {
    machines: ['Lathe', 'Mill 2'],
    hours: [
      { days: ['mon', 'tue', 'wed'], start: '08:00', end: '17:00' },
      { machine: 'Mill 2', days: ['tue', 'fri'], start: '06:00', end: '02:00' },
    ],
    closed: [{ machine: 'Lathe', start: '2027-03-17', end: '2027-03-18' }],
    changeover: '15 min',
    resumable: true,
    jobs: ORDERS,
  },
  {
    objective: 'tardiness',
    machines: 2,
    hours: [{ machine: 1, start: '8 am', end: '17:00' }],
    changeover: {
      kinds: ['red', 'blue'],
      times: [
        ['0', '1 h'],
        ['5 min', '0'],
      ],
      first: ['1 min', '2 min'],
    },
    jobs: ORDERS,
  },
  { machines: 2, closed: [{ machine: 0, start: 4, end: 5.5 }], changeover: 1, jobs: NUMBERED },
  {
    jobs: [
      { id: 'a', deadline: 3 },
      {
        id: 'b',
        intervals: [
          [0, 1],
          [2, 3],
        ],
      },
    ],
  },
  { jobs: [{ id: 'a', deadline: 3 }] },
])('real plan %# reads back from CSV the same, with no warning', async (instance) => {
  const read = await parse(instanceToCsv(instance));
  expect(read.warnings).toEqual([]);
  expect(await meaning(read.instance)).toEqual(await meaning(instance));
  expect(read.instance.jobs.map(({ extra }) => extra)).toEqual(
    instance.jobs.map(({ extra }) => extra),
  );
});

test("a schedule has its owner's columns, in the owner's words", async () => {
  const { instance, understood } = await parse(
    'Order,Customer,Start,Due,Hours,Priority\nA,Borg,2027-03-15 08:00,2027-03-15 10:00,1.5,High\nB,=Cole,2027-03-15 08:00,2027-03-15 09:00,1,Low\nC,,2027-03-15 08:00,2027-03-15 09:00,2,Low',
  );
  const result = await solve(instance, { algorithm: 'exact' });
  const csv = scheduleToCsv(result, await understand(instance), {
    instance,
    columns: understood.columns,
  });
  expect(cellsOf(csv).map((row) => row.slice(5).join('|'))).toEqual([
    'Order|Customer|Start (given)|Due|Hours|Priority',
    'A|Borg|2027-03-15 08:00|2027-03-15 10:00|1.5|High',
    "B|'=Cole|2027-03-15 08:00|2027-03-15 09:00|1|Low",
    'C||2027-03-15 08:00|2027-03-15 09:00|2|Low',
  ]);
});
