/** Rewrites the cells of starts, ends and days, as a whole, into the forms that one cell can be read in. */
import { DAY, HOUR, MINUTE, readClock, writeClock, writeMoment } from '../times';
import { listOf } from '../words';
import { type Column, columnOf } from './columns';
import { withYear } from './dates';
import { NOMINAL_START, readWeekdays } from './day-names';
import { type Cell, textOf } from './grid';
import { isPoint } from './headers';
import { ALL_DAY, FOUR_DIGITS, plainClock, readFlag, splitRange, splitWeekday } from './spellings';
import { isEmpty } from './time-cells';
import type { KnownTable } from './values';

/** The texts of a column, which the steps below change in place. */
interface Texts {
  column: Column;
  texts: string[];
}

const every = (lists: Texts[], test: (text: string) => boolean) =>
  lists.every(({ texts }) =>
    texts.every((text) => isEmpty(text) || ALL_DAY.test(text) || test(text)),
  );
const some = (lists: Texts[], test: (text: string) => boolean) =>
  lists.some(({ texts }) => texts.some(test));
const labels = (lists: Texts[]) => listOf([...new Set(lists.map(({ column }) => column.label))]);

function rewrite(lists: Texts[], change: (text: string, row: number) => string): void {
  for (const list of lists)
    list.texts = list.texts.map((text, row) => (isEmpty(text) ? text : change(text, row)));
}

/** "0900" and "0900 hrs"; "900" only beside a day, or beside lengths with a unit. */
function readFourDigits(clocks: Texts[], table: KnownTable, dated: boolean, warnings: string[]) {
  const counted = clocks.some(({ column }) => column.unit && !/^h(rs|hmm)$/.test(column.unit.name));
  if (counted || !every(clocks, (text) => FOUR_DIGITS.test(text) || /^(\d\d?:\d\d|0)$/.test(text)))
    return;
  const marked =
    some(clocks, (text) => /^0[1-9]\d\d/.test(text)) ||
    every(clocks, (text) => /^\d{4} ?\D/.test(text));
  const length = columnOf(table, 'length');
  const likely =
    dated ||
    (Boolean(length?.unit) &&
      table.rows.length > 2 &&
      clocks.every(({ column }) => column.fixed) &&
      every(clocks, (text) => /^([6-9]|\d\d)\d[05]$/.test(text)));
  if (!some(clocks, (text) => FOUR_DIGITS.test(text)) || (!marked && !likely)) return;
  if (!marked)
    warnings.push(`Read the numbers in ${labels(clocks)} as times of day, so 930 is 09:30.`);
  rewrite(clocks, (text) => text.replace(FOUR_DIGITS, '$1:$2'));
}

/** Beside a day, 8 is 08:00, and 8.5 or 8.30 is 08:30. */
function readHours(clocks: Texts[]): void {
  const HOURS = /^([01]?\d|2[0-4])(?:[.,](\d+))?$/;
  if (clocks.some(({ column }) => column.unit && column.unit.seconds !== HOUR)) return;
  if (!every(clocks, (text) => HOURS.test(text) || /[:a-z]/i.test(text))) return;
  const minutes =
    some(clocks, (text) => /[.,](15|30?|45)$/.test(text)) &&
    !some(clocks, (text) => /[.,]([6-9]|5$)/.test(text));
  rewrite(clocks, (text) => {
    const [, hours, part = ''] = HOURS.exec(text) ?? [];
    const rest = minutes ? Number(part.padEnd(2, '0')) * MINUTE : Number(`0.${part}0`) * HOUR;
    return hours ? writeClock(Number(hours) * HOUR + Math.round(rest)) : text;
  });
}

/** "11:30" to "1:00", in a table with no hour past 12, ends in the afternoon. */
function readAfternoons(clocks: Texts[], warnings: string[]): void {
  const [starts, ends] = ['release', 'deadline'].map((field) =>
    clocks.find(({ column }) => column.field === field),
  );
  if (!starts || !ends || !every(clocks, (text) => /^([1-9]|0[89]|1[0-2]):\d\d$/.test(text)))
    return;
  const wraps = (end: string, row: number) =>
    (readClock(end) ?? DAY) < (readClock(starts.texts[row] ?? '') ?? 0);
  if (!ends.texts.some(wraps)) return;
  const later = (text: string) => writeClock((readClock(text) ?? 0) + DAY / 2);
  rewrite(clocks, (text) => (/^[1-6]:/.test(text) ? later(text) : text));
  ends.texts = ends.texts.map((end, row) => (wraps(end, row) ? later(end) : end));
  warnings.push(
    `No hour in ${labels(clocks)} is past 12, so the early ones were read as in the afternoon. Write 24-hour times if they are not.`,
  );
}

/** Each row's week from 0, where a column "Week" tells several apart. */
function weeksOf({ columns, rows }: KnownTable): number[] {
  const column = columns.find(
    ({ field, profile }) => field === 'extra' && /^week( no\.?| number)?$/i.test(profile.header),
  );
  const names = column ? rows.map(({ cells }) => textOf(cells[column.index])) : [];
  const inOrder = [...new Set(names)].sort(new Intl.Collator('en', { numeric: true }).compare);
  const weeks = new Map(inOrder.map((name, week) => [name, week]));
  return names.map((name) => weeks.get(name) ?? 0);
}

/** Weekdays and numbered days get nominal dates, and a date without a year gets one. */
function placeDays(lists: Texts[], table: KnownTable, warnings: string[]): void {
  const notes = new Set<string>();
  const nominal = (day: number, note: string) => {
    notes.add(note);
    return writeMoment({ wall: NOMINAL_START + day * DAY, fraction: 0, offset: null }).slice(0, 10);
  };
  const WEEK = 'The table has weekdays and no dates, so the plan begins on Monday 1 January 2001.';
  const stated = lists
    .flatMap(({ texts }) => texts.slice(0, 100))
    .map((text) => /\b(19|20)\d\d\b/.exec(text)?.[0])
    .find(Boolean);
  const weeks = lists.some(({ column }) => column.profile.kind === 'weekday') ? weeksOf(table) : [];
  const year = Number(stated ?? new Date().getFullYear());
  for (const list of lists)
    rewrite([list], (text, row) => {
      const numbered = list.column.field === 'date' && /^(?:day ?)?([12]?\d|3[01])$/i.exec(text);
      if (numbered)
        return nominal(
          Number(numbered[1]) - 1,
          'The table numbers its days, so the plan counts them from 1 January 2001.',
        );
      if (!/\p{L}/u.test(text) || /^(\d{4}-|PT|\d+:)/.test(text)) return text;
      const [day, time = ''] =
        splitWeekday(text) ??
        (text.length > 1 || list.column.field === 'date'
          ? readWeekdays(text)?.slice(0, 1)
          : undefined) ??
        [];
      // Beside real dates, a weekday could be in any week.
      if (day !== undefined && !stated)
        return `${nominal(day + 7 * (weeks[row] ?? 0), WEEK)} ${time}`.trim();
      const dated = withYear(text, year);
      if (dated) notes.add(`Dates without a year were taken to be in ${year}.`);
      return dated ?? text;
    });
  warnings.push(...notes);
}

/** An all-day event runs to the end of its last day, unless its end is a later midnight already. */
function fillWholeDays(table: KnownTable, points: Texts[], halves: Map<Column, Texts>): void {
  const flag = columnOf(table, 'all day');
  const [start, end] = ['release', 'deadline'].map((field) =>
    points.find(({ column }) => column.field === field),
  );
  if (!start || !end) return;
  const [from, to] = [halves.get(start.column), halves.get(end.column)];
  const dated = start.column.profile.kind !== 'clock' && start.column.part === undefined;
  for (const [row, { cells }] of table.rows.entries()) {
    const [first = '', last = ''] = [start.texts[row], end.texts[row]];
    const timeless =
      from &&
      to &&
      end.column.fixed &&
      first &&
      isEmpty(from.texts[row] ?? '') &&
      isEmpty(to.texts[row] ?? '');
    const said = ALL_DAY.test(first) || ALL_DAY.test(from?.texts[row] ?? '');
    if (!timeless && !said && !(flag && readFlag(textOf(cells[flag.index])))) continue;
    if (from) from.texts[row] = '';
    if (to) {
      const ended = last !== first && last !== '' && readClock(to.texts[row] ?? '') === 0;
      end.texts[row] = last || first;
      to.texts[row] = ended ? '' : '24:00';
    } else if (!dated || !first || said) [start.texts[row], end.texts[row]] = ['0:00', '24:00'];
    else if (!last.includes(':')) end.texts[row] = `${last || first} 24:00`;
  }
}

/** `start` stands in for an empty release. An export, which is `literal`, needs none of the guesses. */
export function pointCells(
  table: KnownTable,
  { start = '', literal }: { start?: string; literal: boolean },
  warnings: string[],
): Map<Column, Cell[]> {
  const textsOf = (column: Column, index: number): Texts => ({
    column,
    texts: table.rows.map(({ cells }) => {
      const text = textOf(cells[index]);
      return plainClock(
        column.part === undefined ? text : (splitRange(text)?.[column.part] ?? text),
      );
    }),
  });
  const columns = table.columns.filter(({ field }) => isPoint(field) || field === 'date');
  const lists = columns.map((column) => textsOf(column, column.index));
  const points = lists.filter(({ column }) => column.field !== 'date');
  const halves = new Map(
    columns.flatMap((column) =>
      column.clock === undefined ? [] : [[column, textsOf(column, column.clock)] as const],
    ),
  );
  if (!literal) {
    const dated = points.length < lists.length;
    const clocks = halves.size > 0 ? [...halves.values()] : points;
    readFourDigits(clocks, table, dated || halves.size > 0, warnings);
    if (dated) readHours(clocks);
    readAfternoons(clocks, warnings);
    placeDays(lists, table, warnings);
    fillWholeDays(table, points, halves);
  }
  return new Map(
    lists.map(({ column, texts }) => {
      const half = halves.get(column)?.texts;
      const cells = texts.map((text, row): Cell => {
        const own = table.rows[row]?.cells[column.index];
        if (
          isEmpty(text) &&
          column.field === 'release' &&
          column.machine === undefined &&
          !half?.[row]
        )
          return start;
        // A workbook's number is free of the doubt about decimal marks.
        if (!half) return typeof own === 'number' && text === String(own) ? own : text;
        const seconds = readClock(half[row] ?? '');
        return `${text} ${seconds === null ? half[row] : writeClock(seconds)}`;
      });
      return [column, cells];
    }),
  );
}
