/** Tables as their owners write them are read as the problem that they mean, or raise a question. */
import { describe, expect, test } from 'vitest';
import { parse } from '../../web/formats/parse';
import { cases, readingOf } from './support/owners';
import { faultOf, jobsOf, lines, messageOf } from './support/reading';

test.each(cases)('$title', async ({ table, options, right }) =>
  expect(await readingOf(table, options)).toBe(right),
);

test('the roles that were understood, given back, read the same and raise no question', async () => {
  const read = cases.filter(({ right }) => !right.startsWith('asks'));
  expect(read.length).toBeGreaterThan(50);
  for (const { title, table, options } of read) {
    const { instance, understood } = await parse(table, options);
    const columns = understood.columns.map(({ role, position }) => `${role}=${position}`).join();
    expect((await parse(table, { ...options, columns })).instance, title).toEqual(instance);
  }
});

test('every column is accounted for', async () => {
  const { instance, understood } = await parse(
    lines('# machines: 2', 'Order,Note,Note,Due,Hours,Must do,', 'A,x,y,9,2,yes,z'),
  );
  expect(instance.jobs).toEqual([
    {
      id: 'A',
      deadline: 9,
      length: 2,
      required: true,
      extra: { Note: 'x', 'Note (column 3)': 'y', 'Column 7': 'z' },
    },
  ]);
  expect(understood.columns.map(({ field }) => field)).toEqual([
    'id',
    null,
    null,
    'deadline',
    'length',
    'required',
    null,
  ]);
  expect(understood.stated).toEqual(['machines']);
});

test('a slip in a time of day is refused, and not read as midnight', async () => {
  const text = lines('Start Date,Start Time,End Date,End Time', '2026-05-14,soon,2026-05-14,11:00');
  expect(await messageOf(text)).toMatch(/^Row 2.*soon/);
});

describe('a warning says the consequence', () => {
  test.each([
    [['Job,Deadline,Profit', 'a,2,5'], {}, 'every job has the length 1'],
    [['Task,Ready,Due,Duration', 'Sand,0,9,2', 'Prime,0,9,'], {}, 'empty for "Prime"'],
    [['Name,Start,End', 'a,1,2', 'a,3,4'], {}, 'Rows 2 and 3 share the name "a"'],
    [['Name,Start,End,Priority', 'a,1,2,1', 'b,3,4,2'], {}, '--weights rank'],
    [['Name,Start,End,Score', 'a,1,2,7'], {}, 'Without "Score", every job counts the same'],
    [['Name,Start,End,Size', 'a,1,2,30'], {}, 'cannot run'],
    [['Name,Start,End,Status', 'a,1,2,Cancelled'], {}, 'planned like the rest'],
    [
      ['Name,Start,End,Room', 'a,1,2,Oak'],
      { objective: 'machines' },
      'any job may go on any machine',
    ],
  ])('%j', async (rows, options, warning) =>
    expect((await parse(lines(...rows), options)).warnings.join()).toContain(warning),
  );
});

describe("the reader's word is never overruled", () => {
  const TABLE = lines('Name,Start,End,Value', 'a,1,4,5');
  test.each([
    ['weight=none', { id: 'a', release: 1, deadline: 4, extra: { Value: '5' } }],
    ['id=none', { release: 1, deadline: 4, weight: 5, extra: { Name: 'a' } }],
    ['length=Start', { id: 'a', length: 1, deadline: 4, weight: 5 }],
    ['extra=End,deadline=Value', { id: 'a', release: 1, deadline: 5, extra: { End: '4' } }],
  ])('%s', async (columns, job) => expect(await jobsOf(TABLE, { columns })).toEqual([job]));
});

describe('rows that share a name', () => {
  const SHOP = lines('Job,Duration', 'Gate,4', 'Gate (2),1', 'Gate,3');
  test('as separate jobs, take names that no other has', async () => {
    const jobs = await jobsOf(SHOP, { rows: 'separate' });
    expect(jobs.map(({ id }) => id)).toEqual(['Gate', 'Gate (2)', 'Gate (3)']);
  });

  test('as steps, count only when the last ends', async () => {
    expect(await jobsOf(`# rows: steps\n${SHOP}`)).toEqual([
      { id: 'Gate (1)', length: 4, weight: 0 },
      { id: 'Gate (3)', length: 3, after: ['Gate (1)'] },
      { id: 'Gate (2)', length: 1 },
    ]);
  });

  test('raise a question where they cannot be alternatives', async () => {
    expect((await faultOf(parse(SHOP))).question).toEqual({
      kind: 'rows',
      sample: 'Gate',
      readings: ['separate', 'steps'],
    });
  });
});

describe('rules above the header', () => {
  const ORDERS = ['Order,Ready,Due,Hours', 'A,15/03/2027 08:00,17/03/2027 17:00,4'];
  test('are read as JSON has them', async () => {
    const { instance } = await parse(
      lines(
        '# machines: Lathe, Line 2',
        '# hours: Mon-Wed 08:00-12:00, 13:00-17:00',
        '# hours: Line 2 Sat 22-06',
        '# closed: Line 2 2027-03-17 to 2027-03-17',
        '# closed: 01/04/2027; 2027-03-18 13:00 to 15:00',
        '# changeover: 15 min',
        '# resumable: yes',
        ...ORDERS,
      ),
    );
    const days = ['mon', 'tue', 'wed'];
    expect(instance).toMatchObject({
      hours: [
        { days, start: '08:00', end: '12:00' },
        { days, start: '13:00', end: '17:00' },
        { machine: 'Line 2', days: ['sat'], start: '22:00', end: '06:00' },
      ],
      closed: [
        { machine: 'Line 2', start: '2027-03-17T00:00:00', end: '2027-03-18T00:00:00' },
        { start: '2027-04-01T00:00:00', end: '2027-04-02T00:00:00' },
        { start: '2027-03-18T13:00:00', end: '2027-03-18T15:00:00' },
      ],
      changeover: '15 min',
      resumable: true,
    });
  });

  test.each([
    'hours: office',
    'closed: Easter',
    'changeover: short',
    'changeover: {"kinds": [',
    'resumable: maybe',
  ])('"%s" is refused with its row', async (line) =>
    expect(await messageOf(lines(`# ${line}`, ...ORDERS))).toMatch(/^Row 1: /),
  );
});

describe('JSON with the words of tables', () => {
  test.each([
    [
      { release: 0, deadline: 7, duration: 3 },
      { release: 0, deadline: 7, length: 3 },
    ],
    [
      { name: 'a', start: 1, end: 4, profit: 9 },
      { id: 'a', release: 1, deadline: 4, weight: 9 },
    ],
    [
      { start: '09:00', duration_min: 30 },
      { release: '09:00', length: '30 min', deadline: '09:30' },
    ],
    [
      { deadline: 2, profit: 9 },
      { deadline: 2, weight: 9, length: 1 },
    ],
    [
      { name: 'a', deadline: 2, length: 1, duration: 5 },
      { name: 'a', deadline: 2, length: 1, duration: 5 },
    ],
  ])('%j', async (job, read) =>
    expect(await jobsOf(JSON.stringify({ jobs: [job] }))).toEqual([read]),
  );
});
