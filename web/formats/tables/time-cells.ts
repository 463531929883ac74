/** Reads each cell of the time columns for what it is by itself: a number, a date or a stretch of time. */
import type { Quantity } from '../../engine/instance';
import { CANNOT_RUN, WHOLE_WINDOW } from '../names';
import {
  HOUR,
  MINUTE,
  type Moment,
  readClock,
  readDuration,
  secondsIn,
  toMicroseconds,
} from '../times';
import { quote } from '../words';
import type { Column } from './columns';
import { type DateOrder, isLikeDate, readDate } from './dates';
import { type Cell, Fault, textOf } from './grid';
import { isNumber, type NumberReader } from './numbers';

export type Time =
  | { kind: 'number'; value: Quantity }
  | { kind: 'date'; moment: Moment; dayOnly: boolean }
  /** A duration, or a time of day. */
  | { kind: 'span'; seconds: number }
  | { kind: 'keyword'; word: string };

const WITH_UNIT = /^([-\d.][\d.,' ]*?) ?(\p{L}+)\.?$/u;
const NOT_HERE = /^(x|cannot run|∞|inf|infinity|n\/?a|no|none|null)$/i;

export const isEmpty = (text: string) => /^[-–—]?$/.test(text);

/** The number in "1,5 h", which tells of the decimal mark like any other. */
export function amountIn(cell: Cell): Cell {
  return typeof cell === 'string' && cell.length < 40
    ? (WITH_UNIT.exec(textOf(cell))?.[1] ?? cell)
    : cell;
}

function unreadable(text: string, { field }: Column, order: DateOrder): string {
  if (field === 'length')
    return 'is not a number or a duration. Write it like 90, 1:30, 90 min or PT1H30M.';
  if (!isLikeDate(text))
    return 'is not a number, a clock time or a date. Write it like 12, 09:30 or 2026-03-13 09:30.';
  if (readDate(text, order === 'dmy' ? 'mdy' : 'dmy'))
    return `is not a date with the ${order === 'dmy' ? 'day' : 'month'} first. Check the cell, and --date-order.`;
  return 'is not a date and time that exists. Write it like 2026-03-13 09:30, with any time zone as an offset such as +01:00.';
}

export function readTime(
  cell: Cell,
  column: Column,
  order: DateOrder,
  readNumber: NumberReader,
  where: () => string,
): Time | undefined {
  const isLength = column.field === 'length';
  // Project tools mark an estimate as "2 days?", and days that include weekends as "edays".
  const text = isLength
    ? textOf(cell).replace(/(?<=\d ?)e(?=days?)|(?<=\d ?[a-z]+)\?$/g, '')
    : textOf(cell);
  if (isEmpty(text) || (isLength && column.machine !== undefined && NOT_HERE.test(text)))
    return undefined;
  const keyword = [WHOLE_WINDOW, CANNOT_RUN].find((word) => word === text.toLowerCase());
  if (isLength && keyword && column.machine === undefined)
    return { kind: 'keyword', word: keyword };
  const moment = isLength || text.length < 6 ? null : readDate(text, order);
  if (moment) return { kind: 'date', moment, dayOnly: !/:|\dT\d|[ap]\.?m\.?$/i.test(text) };
  if (isNumber(cell) || /^[=#]/.test(text))
    return { kind: 'number', value: readNumber(cell, where) };

  const [, amount = '', word = ''] = (text.length < 40 && WITH_UNIT.exec(text)) || [];
  const unit = secondsIn(word);
  if (unit !== null && isNumber(amount)) {
    const value = readNumber(amount, where);
    if (unit === column.unit?.seconds) return { kind: 'number', value };
    return { kind: 'span', seconds: toMicroseconds(Number(value) * unit) };
  }
  const seconds = isLength ? readDuration(text) : readClock(text);
  if (seconds === null)
    throw new Fault(`${where()}: ${quote(text)} ${unreadable(text, column, order)}`);
  // Under "Duration (min)" or "(mm:ss)", 1:30 is a minute and a half.
  const inMinutes =
    (isLength || column.unit?.name.includes(':')) &&
    (column.unit?.seconds ?? HOUR) <= MINUTE &&
    /^-?\d+:\d\d$/.test(text);
  return { kind: 'span', seconds: inMinutes ? seconds / 60 : seconds };
}
