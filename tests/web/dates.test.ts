import { describe, expect, test } from 'vitest';
import { clockOf } from '../../web/formats/clock';
import { parse } from '../../web/formats/parse';
import { inSeconds } from '../../web/formats/seconds';
import { faultOf, jobsOf, lines, messageOf } from './support/reading';

describe('in a table', () => {
  test.each([
    '2026-03-13T20:00',
    '2026-03-13 20:00:00',
    '2026/3/13 20:00',
    '20260313T2000',
    '13/03/2026 20:00',
    '13.03.2026, 20:00',
    '3/13/26 8:00 PM',
    '13-03-2026 8pm',
    '13 Mar 2026 20:00',
    'Fri 13-Mar-26 20:00',
    'March 13th, 2026 at 8:00 p.m.',
    '2026年3月13日 20:00',
  ])('the date %s', async (cell) => {
    expect(await jobsOf(lines('release;length', `${cell};1h`))).toEqual([
      { release: '2026-03-13T20:00:00', length: 'PT1H' },
    ]);
  });

  test.each([
    ['length', '1:30'],
    ['length', '01:30:00'],
    ['length', '90 min'],
    ['length', '1h 30m'],
    ['length', '1h30'],
    ['length', '1,5 hours'],
    ['length', 'PT1H30M'],
    ['length', 'PT1.5H'],
    ['length', '0 days 01:30:00'],
    ['length', '1 hour and 30 minutes'],
    ['Duration (min)', '90'],
    ['Duration [h]', '1.5'],
    ['duration_s', '5400'],
    ['Length in days', '0.0625'],
    ['Hours', '1.5'],
    ['Duration (h:mm)', '1:30'],
    ['Duration (mm:ss)', '90:00'],
    ['Duration (h)', '90 min'],
  ])('under %s, the duration %s', async (header, cell) => {
    expect((await jobsOf(lines(`release;${header}`, `9:00;${cell}`)))[0].length).toBe('PT1H30M');
  });

  test('noon and midnight', async () => {
    expect(await jobsOf(lines('start,end', '12:15 AM,12:15 PM'))).toEqual([
      { release: '00:15', deadline: '12:15' },
    ]);
  });

  test('day and month that could be swapped raise a question', async () => {
    const text = lines('start,end', '03/04/2026 20:00,04/04/2026 01:00');
    const error = await faultOf(parse(text));
    expect(error.message).toContain('--date-order');
    expect(error.question).toEqual({ kind: 'dateOrder', sample: '03/04/2026 20:00' });
    const release = async (...args) => (await jobsOf(...args))[0].release;
    expect(await release(text, { dateOrder: 'dmy' })).toBe('2026-04-03T20:00:00');
    expect(await release(text, { dateOrder: 'mdy' })).toBe('2026-03-04T20:00:00');
    expect(await release(`# date-order: mdy\n${text}`)).toBe('2026-03-04T20:00:00');
    expect(await release(text.replace('start', 'start (dd/mm/yyyy)'))).toBe('2026-04-03T20:00:00');
    expect(await release(`${text}13/04/2026,14/04/2026`)).toBe('2026-04-03T20:00:00');
  });

  test.each([
    [['start,end', '13/04/2026,04/14/2026'], {}, /disagree.*"13\/04\/2026".*"04\/14\/2026"/],
    [
      ['start,end', '13/04/2026,14/04/2026'],
      { dateOrder: 'mdy' },
      /^Row 2, column "start".*month first/,
    ],
    [
      ['start,end', '2026-02-27,2026-02-30'],
      {},
      /^Row 2, column "end": "2026-02-30" is not a date/,
    ],
    [['start,length', '2026-02-27 10:00 Paris,1h'], {}, /offset/],
    [['start,length', '2026-02-27,90'], {}, /^Row 2, column "length": "90" has no unit.*\(min\)/],
    [['start,length', '9,90 min'], {}, /^Row 2, column "start": "9" has no unit/],
    [['start,end', '2026-02-27,17'], {}, /^Row 2, column "end": "17" is not a date/],
    [['start,length (months)', '2026-02-27,2'], {}, /months, whose length varies/],
    [['start (h),end,length (min)', '1,5,30'], {}, /column "end": "5" has no unit/],
  ])('%j is refused', async (rows, options, pattern) =>
    expect(await messageOf(lines(...rows), options)).toMatch(pattern),
  );

  test('a unit can be given with the columns', async () => {
    expect(await jobsOf('2026-02-27,90', { columns: 'release=1,length (min)=2' })).toEqual([
      { release: '2026-02-27T00:00:00', length: 'PT1H30M' },
    ]);
  });

  test.each([
    [['Date,Start,End', '2026-03-13,22:00,1:30']],
    [['Start Date,Start Time,End Date,End Time', '3/13/2026,10:00 PM,3/14/2026,1:30 AM']],
    [['start,end', '2026-03-13 22:00,01:30']],
  ])('dates and times of day in separate cells: %j', async (rows) => {
    expect(await jobsOf(lines(...rows))).toEqual([
      { release: '2026-03-13T22:00:00', deadline: '2026-03-14T01:30:00' },
    ]);
  });

  test.each([
    [['start,end', '22:00,06:00'], { release: '22:00', deadline: '30:00' }, 'next day'],
    [
      ['release (h),due (h),length (min)', '0.1,2,45'],
      { release: 6, deadline: 120, length: 45 },
      'different units',
    ],
    [
      ['release,due,length (min)', '0,120,45'],
      { release: 0, deadline: 120, length: 45 },
      '"min" too',
    ],
    [
      ['release,length (min)', '46094.75,45'],
      { release: '2026-03-13T18:00:00', length: 'PT45M' },
      "spreadsheet's dates",
    ],
    [
      ['release,length (days)', '20260313,2'],
      { release: '2026-03-13T00:00:00', length: 'PT48H' },
      'as dates',
    ],
    [
      ['start,end', '2026-03-13,2026-03-14'],
      { release: '2026-03-13T00:00:00', deadline: '2026-03-14T00:00:00' },
      'start of that day',
    ],
  ])('%j is read with a warning', async (rows, job, warning) => {
    const { instance, warnings } = await parse(lines(...rows));
    expect(instance.jobs).toEqual([job]);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe('the clock of an instance', () => {
  const spring = {
    jobs: [
      {
        release: '2026-03-29T01:00:00+01:00',
        deadline: '2026-03-29T04:00:00+02:00',
        length: 'PT1H',
      },
    ],
  };

  test('plain numbers have none, and are not copied', () => {
    const instance = { jobs: [{ release: '1.5', deadline: 4, length: [1, null] }] };
    expect(clockOf(instance)).toBeNull();
    expect(inSeconds(instance).plain).toBe(instance);
  });

  test('the night the clocks go forward is an hour short', () => {
    expect(inSeconds(spring).plain.jobs).toEqual([{ release: 0, deadline: 7200, length: 3600 }]);
    const clock = clockOf(spring);
    expect([0, 1800.25, 7200].map(clock.format)).toEqual([
      '2026-03-29T01:00:00+01:00',
      '2026-03-29T01:30:00.25+01:00',
      '2026-03-29T04:00:00+02:00',
    ]);
    expect(clock.wallDate(7200).toISOString()).toBe('2026-03-29T04:00:00.000Z');
    expect(clock.toSeconds('2026-03-29T01:00Z')).toBe(3600);
    expect(clock.formatDuration(95_400)).toBe('1d 2h 30m');
  });

  test('every form of time counts from the earliest release', () => {
    const jobs = [
      { intervals: [['10:00', '11:00']] },
      { length: ['30 min', null], windows: [{ release: '9:00 AM', deadline: ['12:00', '25:00'] }] },
    ];
    expect(inSeconds({ jobs }).plain.jobs).toEqual([
      { intervals: [[3600, 7200]] },
      { length: [1800, null], windows: [{ release: 0, deadline: [10_800, 57_600] }] },
    ]);
    expect(clockOf({ jobs }).format(57_600)).toBe('25:00');
  });

  test('a job without a release starts at 0:00, however late the others', () => {
    expect(
      inSeconds({ jobs: [{ release: '2h', length: '1h' }, { length: '1h' }] }).plain.jobs[0]
        .release,
    ).toBe(7200);
  });

  test.each([
    [{ release: '2026-03-29T01:00Z', deadline: '2026-03-29T04:00' }, /deadline.*offset/],
    [{ release: '2026-03-29T01:00', length: 90 }, /length "90" has no unit/],
    [{ release: '2026-03-29T01:00', length: 'P1M' }, /months/],
    [{ release: '2026-03-29T01:00', deadline: 5 }, /deadline "5" is not an ISO/],
    [{ release: '29/03/2026', deadline: '30/03/2026' }, /release "29\/03\/2026" is not an ISO/],
    [{ deadline: '2026-03-29', length: 'PT1H' }, /no job has a release/],
  ])('%j is refused', (job, pattern) => expect(() => inSeconds({ jobs: [job] })).toThrow(pattern));
});

test('a duration that carries a date out of the calendar is refused, with its cell', async () => {
  const table = lines(
    'id,start,due',
    'a,2026-03-13 20:00,P9999999999D',
    'b,2026-03-13 21:00,2026-03-14 00:30',
  );
  expect(await messageOf(table)).toMatch(/P9999999999D.*outside the years/);
});
