/** An iCalendar file as a table with a row for each event, and for each repeat of one. */
import ICAL from 'ical.js';
import { DAY, writeMoment } from '../times';
import { grouped, listOf, quote } from '../words';
import { checkSize, Fault, type Grid } from './grid';

/** A series is followed for this long from its first event, and for no more events than this. */
const [MAX_DAYS, MAX_REPEATS] = [366, 1000];
/** The library looks for the next repeat for ever where a rule has none, such as on 30 February. */
const MAX_TRIES = 20_000;

type Time = InstanceType<typeof ICAL.Time>;
type CalendarEvent = InstanceType<typeof ICAL.Event>;
interface Meeting {
  event: CalendarEvent;
  start: Time;
  end: Time;
}
/** Seconds ahead of UTC at an instant. */
type Zone = (instant: number) => number;

export const isCalendar = (text: string) => /^\s*BEGIN:VCALENDAR/i.test(text.slice(0, 200));

const wallOf = ({ year, month, day, hour, minute, second }: Time) =>
  Date.UTC(year, month - 1, day, hour, minute, second) / 1000;

/** By its name in the time zone database, which a file need not spell out. */
function namedZone(timeZone: string): Zone | undefined {
  try {
    const { format } = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return (instant) => {
      const [, sign = '+', hours = 0, minutes = 0] =
        /([+-])(\d\d):(\d\d)/.exec(format(instant * 1000)) ?? [];
      return Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
    };
  } catch {
    return undefined;
  }
}

function zoneFinder(calendar: InstanceType<typeof ICAL.Component>) {
  const zones = new Map<string, Zone | undefined>();
  return (name: string): Zone | undefined => {
    const own = calendar.getTimeZoneByID(name);
    if (own)
      return (instant) =>
        ICAL.Time.fromJSDate(new Date(instant * 1000), true)
          .convertToZone(own)
          .utcOffset();
    if (!zones.has(name)) zones.set(name, namedZone(name));
    return zones.get(name);
  };
}

function zoneNameOf(event: CalendarEvent, property: string, time: Time): string | undefined {
  if (time.isDate) return undefined;
  const { component } = event;
  const stated = (
    component.getFirstProperty(property) ?? component.getFirstProperty('dtstart')
  )?.getParameter('tzid');
  return time.zone === ICAL.Timezone.utcTimezone ? 'UTC' : (stated as string | undefined);
}

/** Runs `work` with a limit on the candidates that the library tries. */
function withLimitedTries(lastYear: number, work: () => void): void {
  const { prototype } = ICAL.RecurIterator;
  const check = prototype.check_contracting_rules;
  let tries = 0;
  prototype.check_contracting_rules = function () {
    if (++tries > MAX_TRIES || this.last.year > lastYear) throw new RangeError('no repeat');
    return check.call(this);
  };
  try {
    work();
  } finally {
    prototype.check_contracting_rules = check;
  }
}

/** Adds the series to `meetings`, and says whether that was all of it. */
function expand(event: CalendarEvent, meetings: Meeting[]): boolean {
  let whole = false;
  try {
    withLimitedTries(event.startDate.year + 2, () => {
      const repeats = event.iterator();
      for (let count = 0; count <= MAX_REPEATS; count++) {
        const next = repeats.next();
        whole = !next;
        if (
          !next ||
          count === MAX_REPEATS ||
          wallOf(next) - wallOf(event.startDate) >= MAX_DAYS * DAY
        )
          return;
        const { item, startDate, endDate } = event.getOccurrenceDetails(next);
        meetings.push({ event: item, start: startDate, end: endDate });
      }
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return whole;
}

function meetingsOf(calendar: InstanceType<typeof ICAL.Component>, warnings: string[]): Meeting[] {
  const events = calendar
    .getAllSubcomponents('vevent')
    .filter((item) => item.hasProperty('dtstart'))
    .map((item) => new ICAL.Event(item, { exceptions: [] }));
  const series = new Map(
    events
      .filter((event) => event.isRecurring() && !event.isRecurrenceException())
      .map((event) => [event.uid, event]),
  );
  const own = events.filter((event) => {
    const parent = event.isRecurrenceException() && series.get(event.uid);
    if (parent) parent.relateException(event);
    return !parent;
  });
  const meetings: Meeting[] = [];
  const cut: string[] = [];
  for (const event of own) {
    if (!event.isRecurring()) meetings.push({ event, start: event.startDate, end: event.endDate });
    else if (!expand(event, meetings)) cut.push(quote(event.summary ?? ''));
    checkSize(meetings.length, 0);
  }
  if (cut.length > 0)
    warnings.push(
      `The repeats of ${listOf(cut)} go on past the limit, and were read for ${MAX_DAYS} days or ${grouped(MAX_REPEATS)} events from the first.`,
    );
  const held = meetings.filter(
    ({ event }) => !/^cancelled$/i.test(String(event.component.getFirstPropertyValue('status'))),
  );
  if (held.length < meetings.length)
    warnings.push(`Skipped the cancelled events: ${grouped(meetings.length - held.length)}.`);
  return held;
}

/** All times go on the clock of the calendar's own zone, or else of the first that an event names. */
function rowsOf(calendar: InstanceType<typeof ICAL.Component>, warnings: string[]): string[][] {
  const meetings = meetingsOf(calendar, warnings);
  const findZone = zoneFinder(calendar);
  const used = new Set(
    meetings.flatMap(({ event, start }) => zoneNameOf(event, 'dtstart', start) ?? []),
  );
  const unknown = [...used].filter((name) => !findZone(name));
  if (unknown.length > 0 && used.size > 1)
    warnings.push(
      `The time zone ${listOf(unknown.map(quote))} is not known, so its times were read as the calendar's own.`,
    );
  const stated =
    used.size > unknown.length ? [String(calendar.getFirstPropertyValue('x-wr-timezone'))] : [];
  const home = [...stated, ...[...used].filter((name) => name !== 'UTC'), ...used]
    .map(findZone)
    .find(Boolean);
  const write = (event: CalendarEvent, property: string, time: Time) => {
    const wall = wallOf(time);
    const name = zoneNameOf(event, property, time);
    const zone = (name && findZone(name)) || home;
    if (!home || !zone) return writeMoment({ wall, fraction: 0, offset: null });
    const instant = wall - zone(wall - zone(wall));
    const offset = home(instant);
    return writeMoment({ wall: instant + offset, fraction: 0, offset });
  };
  return meetings.map(({ event, start, end }) => [
    event.summary ?? '',
    write(event, 'dtstart', start),
    write(event, 'dtend', end),
    event.location ?? '',
  ]);
}

export function readCalendar(text: string, warnings: string[]): Grid {
  let rows: string[][];
  try {
    const parsed = ICAL.parse(text.trim());
    const calendars = typeof parsed[0] === 'string' ? [parsed] : parsed;
    rows = calendars.flatMap((data: unknown[]) => rowsOf(new ICAL.Component(data), warnings));
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault(
      `The calendar is damaged or cut short: ${quote((error as Error).message)}. Export it again.`,
    );
  }
  if (rows.length === 0)
    throw new Fault('The calendar has no events with a start. Export one that has.');
  const width = rows.some((row) => row[3]) ? 4 : 3;
  const header = ['Event', 'Start', 'End', 'Location'];
  const lines = [header, ...rows].map((cells, number) => ({
    number,
    cells: cells.slice(0, width),
  }));
  return { rows: lines, separator: null, labelled: true };
}
