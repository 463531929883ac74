/** What a column's cells look like, whatever its header says. */
import { groupBy } from '../../support/collections';
import { DAY, HOUR, readClock, readDuration } from '../times';
import { readDate, withYear } from './dates';
import { readWeekdays } from './day-names';
import { type Row, textOf } from './grid';
import { possibleValues } from './numbers';
import {
  ALL_DAY,
  FOUR_DIGITS,
  isClock,
  isDate,
  plainClock,
  readFlag,
  splitRange,
  splitWeekday,
} from './spellings';
import { isEmpty } from './time-cells';

/** A `clock` such as "1:30" may be a duration too. A `day` has no time of day; a `moment` has both. */
export type Kind =
  | 'empty'
  | 'number'
  | 'clock'
  | 'day'
  | 'moment'
  | 'weekday'
  | 'duration'
  | 'range'
  | 'flag'
  | 'text';

export interface Profile {
  index: number;
  header: string;
  /** That of most of its filled cells. */
  kind: Kind;
  /** A cell for each of the sampled rows, which are the same for all columns. */
  cells: string[];
  /** The sampled cells that are not empty. */
  given: string[];
}

const SAMPLED_ROWS = 120;
/** Past this many columns a table is an export with a column for each machine, and its headers say all. */
const SAMPLED_CELLS = 24_000;

function kindOf(text: string, named: boolean): Kind {
  if (!/\d/.test(text)) {
    if (isClock(text) || ALL_DAY.test(text)) return 'clock';
    if (splitWeekday(text)) return 'moment';
    if (readFlag(text) !== undefined) return 'flag';
    return (named || text.length > 2) && readWeekdays(text) ? 'weekday' : 'text';
  }
  // A workbook's times of day arrive as ISO durations.
  if (isClock(text) || /^PT\d/.test(text) || /^\d\d?h\d\d$/.test(text)) return 'clock';
  if (FOUR_DIGITS.test(text) && /^\d{4} ?[hz]|^0\d{3}$/i.test(text)) return 'clock';
  if (possibleValues(text).some((value) => !Number.isNaN(value))) return 'number';
  if (splitRange(text)) return 'range';
  if (splitWeekday(text)) return 'moment';
  if (
    isDate(text) &&
    !(Number.isNaN(instantOf(text, 'dmy')) && Number.isNaN(instantOf(text, 'mdy')))
  )
    return /:|\dT\d|\d ?[ap]\.?m\.?$/i.test(text) ? 'moment' : 'day';
  return readDuration(text.replace(/\?$/, '')) !== null && !/^P\d+[WD]?$|^\d+[A-Z]$/.test(text)
    ? 'duration'
    : 'text';
}

/** A time or a number on a scale of its own kind, only to compare; NaN for other text. */
export function instantOf(text: string, order: 'dmy' | 'mdy'): number {
  const [, hours, minutes] = (/^\d{4} ?[hz]|^0\d{3}$/i.test(text) && FOUR_DIGITS.exec(text)) || [];
  if (hours) return Number(hours) * HOUR + Number(minutes) * 60;
  const number = possibleValues(text).find((value) => !Number.isNaN(value));
  if (number !== undefined) return number;
  const [day = 0, time = text] = splitWeekday(text) ?? [];
  const date = readDate(withYear(text, 2000) ?? text, order);
  return date?.wall ?? day * DAY + (readClock(plainClock(time)) ?? Number.NaN);
}

export function profileColumns(headers: string[], used: number[], body: Row[]): Profile[] {
  const count = Math.min(body.length, SAMPLED_ROWS, Math.ceil(SAMPLED_CELLS / used.length));
  const rows = Array.from({ length: count }, (_, i) => body[Math.floor((i * body.length) / count)]);
  return used.map((index) => {
    const header = headers[index] ?? '';
    const cells = rows.map((row) => textOf(row?.cells[index]).slice(0, 200));
    const given = cells.filter((text) => !isEmpty(text) && text !== header);
    // A column that is seldom filled may have nothing in the sample.
    for (let i = 0; count < body.length && i < body.length && given.length === 0; i++)
      if (!isEmpty(textOf(body[i]?.cells[index]))) given.push(textOf(body[i]?.cells[index]));
    const named = /day|tag|jour|d[ií]a/i.test(header);
    const kinds = groupBy(given, (text) => kindOf(text, named));
    if (kinds.has('moment') && kinds.has('day')) {
      kinds.get('moment')?.push(...(kinds.get('day') ?? []));
      kinds.delete('day');
    }
    const [kind = 'empty', most = []] =
      [...kinds].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
    return { index, header, kind: 2 * most.length >= given.length ? kind : 'text', cells, given };
  });
}

export const holdsPoints = ({ kind }: Profile) => ['clock', 'day', 'moment'].includes(kind);

/** The share of the rows with a value in each of the columns for which `test` holds; 1 if there are none. */
export function shareOfRows(columns: Profile[], test: (...values: number[]) => boolean): number {
  const dated = columns.some(({ kind }) => kind === 'day' || kind === 'moment');
  const shares = (dated ? (['dmy', 'mdy'] as const) : (['dmy'] as const)).map((order) => {
    const rows = (columns[0]?.cells ?? [])
      .map((_, row) => columns.map(({ cells }) => instantOf(cells[row] || '?', order)))
      .filter((values) => !values.some(Number.isNaN));
    return { size: rows.length, share: rows.filter((values) => test(...values)).length };
  });
  const size = Math.max(...shares.map(({ size }) => size));
  return size === 0 ? 1 : Math.max(...shares.map(({ share }) => share)) / size;
}

/** The share of the rows in which `start` is not after `end`. An end may be on the next morning. */
export function shareInOrder(start: Profile, end: Profile): number {
  if (end.kind !== 'clock') return shareOfRows([start, end], (from, to) => from <= to);
  return shareOfRows(
    [start, end],
    (from, to) => from % DAY <= to || to + DAY - (from % DAY) <= DAY / 2,
  );
}

/** 1, 2, 3 and so on: the rows' own numbers. */
export const isCounter = ({ kind, given }: Profile) =>
  kind === 'number' &&
  given.length > 1 &&
  given.every((text, i) => Number(text) === i + Number(given[0])) &&
  Number(given[0]) <= 1;
