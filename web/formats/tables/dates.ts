/** Dates as people write them: 13/03/2026 20:00, 3/13/26 8:00 PM, Fri 13 Mar 2026. */
import {
  DAY,
  type Moment,
  readClock,
  readMoment,
  readOffset,
  startOfDay,
  toMicroseconds,
} from '../times';
import { quote } from '../words';
import { monthOf } from './day-names';
import { Fault } from './grid';

export type DateOrder = 'dmy' | 'mdy';

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME = '(?:(?:,? at |,? |T)(.+))?$';
const YEAR_FIRST = new RegExp(
  String.raw`^(\d{4})(?:[-/年]|\. ?)(\d\d?)(?:[-/月]|\. ?)(\d\d?)[.日]?${TIME}`,
);
const YEAR_LAST = new RegExp(
  String.raw`^(\d\d?)(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)(\d{4}|\d\d)${TIME}`,
);
const DAY_MONTH = new RegExp(
  String.raw`^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(\p{L}{3,10})\.?,?[ /-]?(\d{4}|\d\d)${TIME}`,
  'iu',
);
const MONTH_DAY = new RegExp(
  String.raw`^([a-z]{3,9})\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})${TIME}`,
  'i',
);

const withoutWeekday = (text: string) =>
  text.slice(0, 100).replace(/\s+/g, ' ').replace(WEEKDAY, '');

function partsOf(text: string, order: DateOrder) {
  let match = YEAR_FIRST.exec(text);
  if (match) return { year: match[1], month: match[2], day: match[3], time: match[4] };
  match = YEAR_LAST.exec(text);
  if (match) {
    const [day, month] = order === 'dmy' ? [match[1], match[2]] : [match[2], match[1]];
    return { year: match[3], month, day, time: match[4] };
  }
  match = DAY_MONTH.exec(text);
  if (match) return { year: match[3], month: monthOf(match[2]), day: match[1], time: match[4] };
  match = MONTH_DAY.exec(text);
  return match && { year: match[3], month: monthOf(match[1]), day: match[2], time: match[4] };
}

const NO_YEAR =
  /^(\d\d?(?:st|nd|rd|th|\.)?[ -]?(\p{L}{3,10})\.?|(\p{L}{3,10})\.?[ -]\d\d?(?:st|nd|rd|th)?)((?:,? at |,? )\d\d?(?::\d\d| ?[ap]m).*)?$/iu;

/** "15 March 09:00" with the year put in; `undefined` for any other text. */
export function withYear(text: string, year: number): string | undefined {
  const [, day, after, before, time = ''] = NO_YEAR.exec(withoutWeekday(text)) ?? [];
  return day && monthOf(after ?? before) ? `${day} ${year}${time}` : undefined;
}

/** Whether the text has the shape of a date, be it a day of the calendar or not. */
export const isLikeDate = (text: string) => partsOf(withoutWeekday(text), 'dmy') !== null;

export function atTime(midnight: number, seconds: number, offset: number | null): Moment {
  const whole = Math.floor(seconds);
  return { wall: midnight + whole, fraction: toMicroseconds(seconds - whole), offset };
}

export function readDate(text: string, order: DateOrder): Moment | null {
  const iso = readMoment(text);
  const parts = iso ? null : partsOf(withoutWeekday(text), order);
  if (!parts) return iso;
  const short = parts.year?.length === 2;
  const year = Number(parts.year) + (short ? (Number(parts.year) < 70 ? 2000 : 1900) : 0);
  const midnight = startOfDay(year, Number(parts.month), Number(parts.day));
  const [, clock = '', zone] =
    /^(.+?) ?(Z|(?:UTC|GMT)?[+-][\d:]+|UTC|GMT)?$/i.exec(parts.time ?? '0:00') ?? [];
  const seconds = readClock(clock);
  const offset = zone ? readOffset(zone) : null;
  if (
    midnight === null ||
    seconds === null ||
    seconds < 0 ||
    seconds > DAY ||
    (zone && offset === null)
  )
    return null;
  return atTime(midnight, seconds, offset);
}

/** The order that the dates themselves prove, if any. Asks where it matters and none does. */
export function findDateOrder<Entry extends { text: string }>(
  entries: Iterable<Entry>,
  where: (entry: Entry) => string,
): DateOrder | undefined {
  const proofs: Partial<Record<DateOrder | 'either', Entry>> = {};
  for (const entry of entries) {
    const [, first, second] = YEAR_LAST.exec(withoutWeekday(entry.text))?.map(Number) ?? [];
    if (!first || !second || first === second || Math.min(first, second) > 12) continue;
    proofs[first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either'] ??= entry;
  }
  const { dmy, mdy, either } = proofs;
  if (dmy && mdy)
    throw new Fault(
      `The dates disagree. ${where(dmy)}: ${quote(dmy.text)} has the day first. ${where(mdy)}: ${quote(mdy.text)} has the month first. Write them all one way.`,
    );
  if (dmy || mdy || !either) return mdy ? 'mdy' : dmy && 'dmy';
  throw new Fault(
    `${where(either)}: day and month could be swapped in ${quote(either.text)}, and no other date settles it. Say which comes first with --date-order dmy or --date-order mdy.`,
    { kind: 'dateOrder', sample: either.text },
  );
}
