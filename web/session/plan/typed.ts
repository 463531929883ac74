/** Dates and durations in a cell: shown as people write them, and read back however they are typed. */

import type { Clock } from '../../formats/clock';
import {
  DAY,
  HOUR,
  MINUTE,
  type Moment,
  readClock,
  readDuration,
  readMoment,
  secondsIn,
  startOfDay,
  writeMoment,
} from '../../formats/times';
import { isWords } from '../../formats/timings';
import { dayText, hourText, MONTHS, midnightOf, WEEKDAYS, weekdayOf } from '../../results/dates';
import { lengthText } from '../../results/wording';

const yearOf = (wall: number) => new Date(wall * 1000).getUTCFullYear();

/** "Wed 17 Mar, 08:00", with the year or the offset where it is not that of `usual`. */
export function shownTime(text: string, usual: Moment): string {
  const moment = readMoment(text);
  if (!moment || moment.fraction) return text;
  const { wall, offset } = moment;
  const day = dayText(wall, yearOf(wall) === yearOf(usual.wall) ? 'short' : 'year');
  const zone = offset === usual.offset ? '' : ` ${writeMoment(moment).slice(19)}`;
  return `${day}, ${hourText(wall)}${zone}`.trimEnd();
}

/** "2027-03-17 08:00", which a spreadsheet reads as a date. */
export const copiedTime = (text: string) =>
  text.replace(/(?<=^[\d-]{10})T(\d\d:\d\d)(:00$)?/, ' $1');

export function shownLength(text: string, clock: Clock): string {
  const seconds = isWords(text) ? readDuration(text) : null;
  return seconds === null || seconds < 0 || seconds % 1 ? text : lengthText(seconds, clock);
}

/** A bare number takes the unit that the header names, or else the one that the cell had. */
export function typedLength(typed: string, header: string, before: string): string {
  if (typed === '' || isWords(typed.replace(',', '.'))) return typed;
  const named = header.split(/[^\p{L}]+/u).find((word) => secondsIn(word) !== null);
  const old = readDuration(before) || HOUR;
  return `${typed} ${named ?? (old >= HOUR ? 'h' : old >= MINUTE ? 'min' : 's')}`;
}

const CLOCK =
  /(?:^|[\s,]+)(?:at )?(\d\d?(?::\d\d){0,2} ?[ap]\.?m\.?|\d\d?(?::\d\d){1,2})(?: ?(?:Z|[+-]\d\d:\d\d))?$/i;

const indexIn = (names: string[], word: string) =>
  names.findIndex((name) => name.slice(0, 3).toLowerCase() === word.slice(0, 3).toLowerCase());

/** Every day near `today` that the words and numbers could mean. */
function daysMeant(text: string, today: number): number[] {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b/gi, '').match(/\p{L}+/gu) ?? [];
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const [weekday, month] = [WEEKDAYS, MONTHS].map((names) =>
    words.map((word) => indexIn(names, word)).find((index) => index >= 0),
  );
  const known = [weekday, month].filter((each) => each !== undefined).length;
  if (words.length > known || numbers.length > (month === undefined ? 3 : 2)) return [];
  if (numbers.length === 0) {
    if (month !== undefined) return [];
    return [today + ((weekday ?? weekdayOf(today)) - weekdayOf(today)) * DAY];
  }
  const [first = 0, second, third] = numbers;
  const near = new Date(today * 1000);
  const years = (year?: number) =>
    year === undefined
      ? [-1, 0, 1].map((by) => near.getUTCFullYear() + by)
      : [year < 100 ? 2000 + year : year];
  const dates = (year: number | undefined, inMonth: number, day: number) =>
    years(year).flatMap((each) => startOfDay(each, inMonth, day) ?? []);
  if (month !== undefined) return dates(second, month + 1, first);
  if (second === undefined)
    return [-1, 0, 1].flatMap((by) =>
      dates(undefined, ((near.getUTCMonth() + by + 12) % 12) + 1, first),
    );
  if (first > 31) return dates(first, second, third ?? 0);
  return [...dates(third, second, first), ...dates(third, first, second)];
}

/**
 * A date-time from "Thu 18 Mar, 14:00", "18/3", "Thu" or "14:00". What is left unsaid is as near
 * to `before` as can be. Text that is no date comes back as it is, for the solver to refuse.
 */
export function typedTime(typed: string, before: Moment): string {
  const exactly = readMoment(typed);
  if (typed === '' || exactly?.offset != null) return typed;
  const clock = CLOCK.exec(typed);
  const today = midnightOf(before.wall);
  const time = clock ? readClock(clock[1] ?? '') : before.wall - today;
  if (exactly && (clock || /T/i.test(typed)))
    return writeMoment({ ...exactly, offset: before.offset });
  const away = (day: number) => Math.abs(day - today);
  const [day] = daysMeant(typed.slice(0, clock?.index), today).sort((a, b) => away(a) - away(b));
  if (day === undefined || time === null || time > DAY) return typed;
  const zone = /(Z|[+-]\d\d:\d\d)$/.exec(clock?.[0] ?? '')?.[0];
  return (
    writeMoment({ wall: day + time, fraction: 0, offset: zone ? null : before.offset }) +
    (zone ?? '')
  );
}
