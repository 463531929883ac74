/** Times as a planner says them, on the instance's own wall clock. */
import type { Clock } from '../formats/clock';
import { DAY, writeClock } from '../formats/times';
import { timeText } from './wording';

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** Seconds from 1970 on the wall clock. */
export const wallOf = (clock: Clock, time: number) => +clock.wallDate(time) / 1000;

export function timeAtWall(clock: Clock, wall: number): number {
  // Twice, because the clocks may change between the guess and the answer.
  const closer = (time: number) => time + wall - wallOf(clock, time);
  return closer(closer(0));
}

export const midnightOf = (wall: number) => Math.floor(wall / DAY) * DAY;

/** From 0 for Monday. */
export const weekdayOf = (wall: number) => (new Date(wall * 1000).getUTCDay() + 6) % 7;

/** "Wed 17", "Wed 17 Mar", "Wed 17 March" or "Wed 17 Mar 2027". */
export function dayText(wall: number, form: 'day' | 'short' | 'long' | 'year' = 'short'): string {
  const date = new Date(wall * 1000);
  const month = MONTHS[date.getUTCMonth()] ?? '';
  const short = ` ${month.slice(0, 3)}`;
  const tail = { day: '', short, long: ` ${month}`, year: `${short} ${date.getUTCFullYear()}` };
  return `${WEEKDAYS[weekdayOf(wall)]} ${date.getUTCDate()}${tail[form]}`;
}

export const hourText = (wall: number) => writeClock(wall - midnightOf(wall));

/** "Wed 17 Mar, 08:00"; with the year where it is far from the instance's beginning. `brief`: no month. */
export function momentText(time: number, clock: Clock | null, brief = false): string {
  if (clock?.style !== 'date') return timeText(time, clock);
  const wall = wallOf(clock, time);
  return `${dayText(wall, brief ? 'day' : Math.abs(time) > 330 * DAY ? 'year' : 'short')}, ${hourText(wall)}`;
}

/** "Wed 17 Mar, 08:00–12:00": the day is said again only where it changes. */
export function stretchText(
  start: number,
  end: number,
  clock: Clock | null,
  brief = false,
): string {
  const [from, to] = [momentText(start, clock, brief), momentText(end, clock, brief)];
  if (!clock) return `${from} to ${to}`;
  if (clock.style !== 'date') return `${from}–${to}`;
  const [midnight, until] = [midnightOf(wallOf(clock, start)), wallOf(clock, end)];
  return until - midnight <= DAY ? `${from}–${writeClock(until - midnight)}` : `${from} to ${to}`;
}
