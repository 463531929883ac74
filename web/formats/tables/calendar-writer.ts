/** Events as an iCalendar file. The library escapes the text and folds the lines. */
import ICAL from 'ical.js';
import type { CalendarEntry } from '../reading';

export function writeCalendar(name: string, entries: CalendarEntry[], stamp: string): string {
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Slotwise//Schedule//EN');
  if (name) calendar.addPropertyWithValue('x-wr-calname', name.replace(/\s+/g, ' '));
  for (const { start, end, ...texts } of entries) {
    const event = new ICAL.Component('vevent');
    for (const [property, text] of Object.entries(texts))
      if (text) event.addPropertyWithValue(property, text.replace(/\r\n?/g, '\n'));
    // An event of no length has no end.
    const times = { dtstamp: stamp, dtstart: start, ...(end > start && { dtend: end }) };
    for (const [property, time] of Object.entries(times))
      event.addPropertyWithValue(property, ICAL.Time.fromDateTimeString(time));
    calendar.addSubcomponent(event);
  }
  return `${calendar.toString()}\r\n`;
}
