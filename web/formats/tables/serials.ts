/** Spreadsheets store dates and durations as days, and only a cell's format tells them from numbers. */
import { DAY, type Moment, writeIsoDuration, writeMoment } from '../times';
import type { Cell } from './grid';

export type CellFormat = 'number' | 'date' | 'time' | 'elapsed';

/** The serial number of 1970-01-01, and how much later the day 0 of old Mac workbooks is. */
const UNIX_EPOCH = 25_569;
export const MAC_SHIFT = 1462;
const YEAR_10000 = 2_958_466;

/** The formats that ECMA-376 (part 1, 18.8.30) numbers without spelling them out. */
export function builtInFormat(id: number): CellFormat {
  if (id === 46) return 'elapsed';
  if ((id >= 18 && id <= 21) || id === 32 || id === 33 || id === 45 || id === 47) return 'time';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
    ? 'date'
    : 'number';
}

export function formatOfCode(code: string): CellFormat {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|general/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return 'elapsed';
  const letters = bare.replace(/\[[^\]]*\]/g, '');
  if (/[dy]|mmm/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'time' : 'number';
}

export function momentOfSerial(days: number, perSecond: number): Moment {
  const ticks = Math.round((days - UNIX_EPOCH) * DAY * perSecond);
  const wall = Math.floor(ticks / perSecond);
  return { wall, fraction: (ticks - wall * perSecond) / perSecond, offset: null };
}

/** Spreadsheets keep time to the millisecond; what is finer is the noise of their arithmetic. */
export function cellOfSerial(days: number, format: CellFormat, shift: number): Cell {
  if (format === 'number' || !(Math.abs(days) < YEAR_10000 - shift)) return days;
  // A cell may show only the time of a whole date, or a small time as a date in January 1900.
  if (format === 'elapsed' || days < (format === 'time' ? 366 : 61))
    return writeIsoDuration(Math.round(days * DAY * 1000) / 1000);
  return writeMoment(momentOfSerial(days + shift, 1000)).replace(/T00:00:00$/, '');
}
