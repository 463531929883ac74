import { describe, expect, test } from 'vitest';
import { describe as understand } from '../../dist/library/index.js';
import { scheduleToIcs } from '../../web/formats/export-calendar';
import { parse } from '../../web/formats/parse';
import { faultOf, jobsOf, lines, messageOf } from './support/reading';

const calendar = (...parts) =>
  lines('BEGIN:VCALENDAR', 'VERSION:2.0', ...parts.flat(), 'END:VCALENDAR');
const event = (name, ...properties) => [
  'BEGIN:VEVENT',
  `UID:${name}`,
  `SUMMARY:${name}`,
  ...properties,
  'END:VEVENT',
];
const times = (jobs) => jobs.map(({ id, release, deadline }) => `${id} ${release} ${deadline}`);

describe('reading', () => {
  test('repeats follow their zone, less those that are dropped or moved', async () => {
    const at = (property, time) => `${property};TZID=Europe/Berlin:2026${time}00`;
    const text = calendar(
      event(
        'Choir',
        at('DTSTART', '0322T1800'),
        'DURATION:PT1H',
        'RRULE:FREQ=WEEKLY;COUNT=4',
        at('EXDATE', '0405T1800'),
      ),
      event(
        'Choir',
        at('RECURRENCE-ID', '0412T1800'),
        at('DTSTART', '0412T2000'),
        at('DTEND', '0412T2100'),
      ),
      event('Fair', 'DTSTART;VALUE=DATE:20260323'),
      event('Call', 'DTSTART:20260324T090000Z', 'DTEND:20260324T093000Z'),
      event('Gone', 'DTSTART:20260324T090000Z', 'STATUS:CANCELLED'),
    );
    expect(times(await jobsOf(text))).toEqual([
      'Choir 2026-03-22T18:00:00+01:00 2026-03-22T19:00:00+01:00',
      'Choir (2) 2026-03-29T18:00:00+02:00 2026-03-29T19:00:00+02:00',
      'Choir (3) 2026-04-12T20:00:00+02:00 2026-04-12T21:00:00+02:00',
      'Fair 2026-03-23T00:00:00+01:00 2026-03-24T00:00:00+01:00',
      'Call 2026-03-24T10:00:00+01:00 2026-03-24T10:30:00+01:00',
    ]);
  });

  test('a zone may be one that only the file defines', async () => {
    const zone = [
      'BEGIN:VTIMEZONE',
      'TZID:Office time',
      'BEGIN:STANDARD',
      'DTSTART:16010101T000000',
      'TZOFFSETFROM:-0500',
      'TZOFFSETTO:-0500',
      'END:STANDARD',
      'END:VTIMEZONE',
    ];
    const text = calendar(
      zone,
      event('a', 'DTSTART;TZID=Office time:20260514T090000', 'DURATION:PT1H'),
    );
    expect(times(await jobsOf(text))).toEqual([
      'a 2026-05-14T09:00:00-05:00 2026-05-14T10:00:00-05:00',
    ]);
  });

  test.each([
    ['FREQ=WEEKLY', 53],
    ['FREQ=HOURLY', 1000],
    ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 0],
  ])('%s stops at the limit, and says so', async (rule, count) => {
    const once = event('b', 'DTSTART:20260105T090000');
    const { instance, warnings } = await parse(
      calendar(event('a', 'DTSTART:20260105T090000', `RRULE:${rule}`), once),
    );
    expect(instance.jobs).toHaveLength(count + 1);
    expect(warnings.join()).toContain('366 days or 1,000 events');
  });

  test('a calendar that is cut short, or has no events, is refused as that', async () => {
    expect(await messageOf('BEGIN:VCALENDAR\nBEGIN:VEVENT\n')).toContain('cut short');
    expect(await messageOf(calendar())).toContain('no events');
  });
});

describe('writing', () => {
  const id = 'Cut, then; sand';
  const job = {
    id,
    release: '2027-03-15T08:00+01:00',
    deadline: '2027-03-17T08:00+01:00',
    length: '2 h',
    extra: { Customer: 'Borg' },
  };
  const piece = (day) => ({
    job: id,
    machine: 0,
    start: `2027-03-${day}T09:00:00+01:00`,
    end: `2027-03-${day}T10:00:00+01:00`,
  });

  test('a job that pauses has an event for each piece, which reads back', async () => {
    const instance = { machines: ['Mill'], jobs: [job] };
    const text = await scheduleToIcs(
      { schedule: [piece(15), piece(16)] },
      await understand(instance),
      instance,
    );
    expect(text).toContain('DESCRIPTION:Customer: Borg\r\n');
    expect(new Set(text.match(/^UID.*/gm)).size).toBe(2);
    expect(await jobsOf(text)).toEqual(
      [15, 16].map((day, i) => ({
        id: `${id} (${i + 1} of 2)`,
        release: `2027-03-${day}T08:00:00Z`,
        deadline: `2027-03-${day}T09:00:00Z`,
        extra: { Location: 'Mill' },
      })),
    );
  });

  test('needs dates', async () => {
    const instance = { jobs: [{ release: '09:00', deadline: '10:00' }] };
    const error = await faultOf(
      scheduleToIcs({ schedule: [] }, await understand(instance), instance),
    );
    expect(error.message).toContain('needs dates');
  });
});
