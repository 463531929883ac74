/** Date-times, clock times and durations as text. Nothing here consults the reader's time zone. */

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
const WEEK = 7 * DAY;
/** No time is written this long; the cap keeps every pattern below cheap. */
const MAX_TEXT = 80;

export interface Moment {
  /** Whole seconds from 1970-01-01T00:00 on the writer's own wall clock. */
  wall: number;
  fraction: number;
  /** Seconds ahead of UTC, where the text says. */
  offset: number | null;
}

const UNITS: [RegExp, number][] = [
  [/^(ms|msecs?|millis|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?|sek|sekunden?|secondes?|segundos?)$/, 1],
  [/^(m|mn|mins?|minutes?|minuten|minutos?)$/, MINUTE],
  [/^(h|hrs?|hours?|std|stunden?|heures?|horas?)$/, HOUR],
  [/^(d|days?|tage?|jours?|d[ií]as?)$/, DAY],
  [/^(w|wks?|weeks?|wochen?|semaines?|semanas?)$/, WEEK],
];

/** The seconds in one "min", "h", "days" and so on. */
export function secondsIn(unit: string): number | null {
  const word = unit.trim().toLowerCase().replace(/\.$/, '');
  return UNITS.find(([pattern]) => pattern.test(word))?.[1] ?? null;
}

/** The solver counts to six decimal places. */
export function toMicroseconds(seconds: number): number {
  return Number.isInteger(seconds) ? seconds : Number(seconds.toFixed(6));
}

const decimal = (text = '0') => Number(text.replace(',', '.'));
const two = (value: number) => String(value).padStart(2, '0');

/** Seconds from 1970 to the start of a day, or `null` where the calendar has no such day. */
export function startOfDay(year: number, month: number, day: number): number | null {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date / 1000 : null;
}

/** Seconds ahead of UTC, from "Z", "UTC", "+01:00", "-0530" or "GMT+2". */
export function readOffset(text: string): number | null {
  if (/^(z|utc|gmt)$/i.test(text)) return 0;
  const [, sign, hours, minutes = '0'] =
    /^(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?$/i.exec(text) ?? [];
  if (!sign || Number(hours) > 23) return null;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) || 0;
}

const EXTENDED =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d?)(?::([0-5]\d)(?::([0-5]\d)([.,]\d+)?)?)? ?([Z+UG-].*)?)?$/i;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)([0-5]\d)(?:([0-5]\d)([.,]\d+)?)?([Z+-].*)?$/i;

/** A plan's times repeat, and every solve reads each of them several times. */
const moments = new Map<string, Readonly<Moment> | null>();
const MOST_REMEMBERED = 50_000;

/** An ISO 8601 date or date-time. */
export function readMoment(text: string): Readonly<Moment> | null {
  if (text.length > MAX_TEXT) return null;
  let moment = moments.get(text);
  if (moment === undefined) {
    if (moments.size >= MOST_REMEMBERED) moments.clear();
    moment = parseMoment(text);
    moments.set(text, moment);
  }
  return moment;
}

function parseMoment(text: string): Moment | null {
  const match = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!match) return null;
  const [, year, month, day, hours, minutes, seconds, fraction, zone] = match;
  const midnight = startOfDay(Number(year), Number(month), Number(day));
  const time = decimal(hours) * HOUR + decimal(minutes) * MINUTE + decimal(seconds);
  const offset = zone ? readOffset(zone) : null;
  if (midnight === null || time > DAY || (zone && offset === null)) return null;
  return { wall: midnight + time, fraction: decimal(fraction), offset };
}

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const ISO_DURATION = new RegExp(
  `^P(?=.)(?:0+Y)?(?:0+M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
  'i',
);
const COLONS = /^(?:(\d+) ?(?:d|days?),? )?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h)?$/i;
const HOURS_MINUTES = /^(\d+) ?h ?([0-5]\d)$/i;
const TERM = /(\d+(?:[.,]\d+)?|\.\d+)\s*(\p{L}+)\.?,?\s*(?:and\s+)?/uy;

function sumOf(match: RegExpExecArray | null, units: number[]): number | null {
  return match && units.reduce((sum, unit, i) => sum + decimal(match[i + 1]) * unit, 0);
}

function readTerms(text: string): number | null {
  // "1,500 min" is a minute and a half to some and 25 hours to others.
  if (/(^|[^\d])[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) return null;
  let sum = 0;
  TERM.lastIndex = 0;
  do {
    const [, amount, word = ''] = TERM.exec(text) ?? [];
    const unit = secondsIn(word);
    if (unit === null) return null;
    sum += decimal(amount) * unit;
  } while (TERM.lastIndex < text.length);
  return sum;
}

/** Seconds, from "PT1H30M", "1:30" (hours and minutes), "90 min" or "1h 30m". */
export function readDuration(text: string): number | null {
  if (text.length > MAX_TEXT) return null;
  const size = text.replace(/^-/, '');
  const seconds =
    sumOf(ISO_DURATION.exec(size), [WEEK, DAY, HOUR, MINUTE, 1]) ??
    sumOf(COLONS.exec(size), [DAY, HOUR, MINUTE, 1]) ??
    sumOf(HOURS_MINUTES.exec(size), [HOUR, MINUTE]) ??
    readTerms(size);
  return seconds && toMicroseconds(size === text ? seconds : -seconds);
}

const TWELVE_HOUR =
  /^(0?[1-9]|1[0-2])(?:[:.]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s?([ap])\.?\s?m\.?$/i;

/** Seconds from midnight, from "13:30", "1:30 PM", "25:00" (the next day) or a duration. */
export function readClock(text: string): number | null {
  const [, hours, minutes, seconds, half] = TWELVE_HOUR.exec(text) ?? [];
  if (!half) return readDuration(text);
  const hour = (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return hour * HOUR + decimal(minutes) * MINUTE + decimal(seconds);
}

function split(seconds: number) {
  const size = toMicroseconds(Math.abs(seconds));
  const whole = Math.floor(size);
  return {
    sign: seconds < 0 ? '-' : '',
    hours: Math.floor(whole / HOUR),
    minutes: Math.floor(whole / MINUTE) % 60,
    rest: whole % 60,
    decimals: (size - whole)
      .toFixed(6)
      .slice(1)
      .replace(/\.?0+$/, ''),
  };
}

/** "09:00", "09:00:30" or, past midnight, "25:30". */
export function writeClock(seconds: number): string {
  const { sign, hours, minutes, rest, decimals } = split(seconds);
  const tail = rest > 0 || decimals ? `:${two(rest)}${decimals}` : '';
  return `${sign}${two(hours)}:${two(minutes)}${tail}`;
}

/** "PT1H30M". */
export function writeIsoDuration(seconds: number): string {
  const { sign, hours, minutes, rest, decimals } = split(seconds);
  const parts = [
    hours && `${hours}H`,
    minutes && `${minutes}M`,
    (rest || decimals) && `${rest}${decimals}S`,
  ];
  return `${sign}PT${parts.filter(Boolean).join('') || '0S'}`;
}

/** "1h 30m". */
export function writeDuration(seconds: number): string {
  const { sign, hours, minutes, rest, decimals } = split(seconds);
  const parts = [
    hours >= 24 && `${Math.floor(hours / 24)}d`,
    hours % 24 && `${hours % 24}h`,
    minutes && `${minutes}m`,
    (rest || decimals) && `${rest}${decimals}s`,
  ];
  return sign + (parts.filter(Boolean).join(' ') || '0s');
}

/** Whether its year has four digits, as `writeMoment` needs. */
export const inCalendar = ({ wall }: Moment) => wall >= -62_167_219_200 && wall < 253_402_300_799;

/** "2026-03-13T20:00:00", with the offset where there is one. */
export function writeMoment({ wall, fraction, offset }: Moment): string {
  const rest = toMicroseconds(fraction);
  const date = new Date((wall + Math.floor(rest)) * 1000).toISOString().slice(0, -5);
  const zone =
    offset === null ? '' : offset === 0 ? 'Z' : `${offset > 0 ? '+' : ''}${writeClock(offset)}`;
  return date + split(rest - Math.floor(rest)).decimals + zone;
}
