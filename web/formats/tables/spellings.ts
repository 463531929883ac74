/** Ways to write a cell that are plain to people: a range, "0900 hrs", "noon", "yes". */
import { readClock, writeClock } from '../times';
import { isLikeDate, withYear } from './dates';
import { readWeekdays } from './day-names';

const YES = /^(y|yes|x|true|1|✓|✔\ufe0f?|☑|must|required|mandatory|ja|oui|s[ií]|wahr|vrai)$/i;
const NO = /^(|[-–—]|n|no|false|0|☐|optional|nein|nee|non|falsch|faux)$/i;

/** `undefined` for what is neither a yes nor a no. */
export const readFlag = (text: string) =>
  YES.test(text) ? true : NO.test(text) ? false : undefined;

export const ALL_DAY = /^all[ -]?day$/i;
export const FOUR_DIGITS = /^([01]?\d|2[0-4])([0-5]\d) ?(h|hrs?\.?|hours|z)?$/i;
const CLOCK = /^(\d\d?:[0-5]\d(:[0-5]\d(\.\d+)?)?( ?h)?|\d\d?([:.][0-5]\d){0,2} ?[ap]\.?\s?m\.?)$/i;
const HALF = / ?([ap])\.?\s?m\.?$/i;

/** "noon", "9a" and "9.30 Uhr" in the forms that `readClock` takes. */
export function plainClock(text: string): string {
  if (!/[a-z]$/i.test(text) || text.length > 20) return text;
  return text
    .replace(/^(12 ?)?(noon|midday)$/i, '12:00 pm')
    .replace(/^(12 ?)?midnight$/i, '12:00 am')
    .replace(/^(\d\d?(?::\d\d)?[ap])$/i, '$1m')
    .replace(/^(\d\d?)[:.](\d\d) ?(uhr|hrs?)$/i, '$1:$2');
}

export const isClock = (text: string) => CLOCK.test(plainClock(text));
export const isDate = (text: string) =>
  /\d/.test(text) && (isLikeDate(text) || withYear(text, 2000) !== undefined);

/** "Mon 09:00" as its day and its time. */
export function splitWeekday(text: string): [day: number, time: string] | undefined {
  const [, name = '', time = ''] = /^(\p{L}+)\.?,? (\d.*|noon)$/u.exec(text) ?? [];
  const [day, other] = (isClock(time) && readWeekdays(name)) || [];
  return day === undefined || other !== undefined ? undefined : [day, plainClock(time)];
}

const isEnd = (text: string) =>
  /^\d+(\.\d+)?$|^\d\d?h(\d\d)?$/.test(text) ||
  FOUR_DIGITS.test(text) ||
  isClock(text) ||
  isDate(text) ||
  splitWeekday(text) !== undefined;

/** In "9-10:30 am" and "11-1 pm", the start takes the half of the day that puts it before the end. */
function withHalf(start: string, end: string): string {
  const half = HALF.exec(end)?.[1];
  if (!/^\d\d?([:.]\d\d)?$/.test(start)) return start;
  if (!half) return /^\d+$/.test(start) && isClock(end) ? `${start}:00` : start;
  const [same, until] = [readClock(`${start} ${half}m`), readClock(end)];
  if (same === null || until === null) return start;
  return writeClock(same <= until ? same : (same + 43_200) % 86_400);
}

/** The two ends of "08:15 – 09:00", "9-11am", "14 May 2026 to 16 May 2026" or "[1, 4)". */
export function splitRange(text: string): [string, string] | undefined {
  if (text.length > 100 || !/\d/.test(text)) return undefined;
  const [, first, second] = /^[[(](-?[\d.]+) ?[,;] ?(-?[\d.]+)[\])]$/.exec(text) ?? [];
  if (first && second) return [first, second];
  if (isLikeDate(text) && !/\d:\d\d.*(\D\d\d?:\d\d|[ap]m$)| (to|[-–—]) /i.test(text))
    return undefined;
  for (const mark of text.matchAll(/ ?(?:[-–—~→]|\.\.) ?| (?:to|until|till|bis|à) /gi)) {
    const start = plainClock(text.slice(0, mark.index));
    const end = plainClock(text.slice(mark.index + mark[0].length));
    // In "2026-03-13T20:00-05:00" the second time is an offset from UTC.
    if (mark[0] === '-' && /^\d{4}-.*(T|:\d\d:)/.test(start)) return undefined;
    if (/^\d\d?$/.test(start) && /^\d\d? \p{L}{3}/u.test(end) && isDate(end))
      return [end.replace(/^\d+/, start), end];
    // "9-5" ends in the afternoon.
    if (/^\d\d?,\d$/.test(`${start},${end}`) && Number(end) < Number(start) && Number(start) <= 12)
      return [start, String(Number(end) + 12)];
    if (isEnd(start) && isEnd(end)) return [withHalf(start, end), end];
  }
  return undefined;
}
