/** Rewrites the cells of starts, ends and days, as a whole, into the forms that one cell can be read in. */

import { DAY, HOUR, MINUTE, readClock, writeClock } from '../times';
import { type Column, columnOf } from './columns';
import { fillWholeDays, placeDays } from './days';
import { type Cell, textOf } from './grid';
import { isPoint } from './headers';
import { FOUR_DIGITS, plainClock, splitRange } from './spellings';
import { every, labels, rewrite, some, type Texts } from './texts';
import { isEmpty } from './time-cells';
import type { KnownTable } from './values';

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
    return hours ? writeClock(Number(hours) * HOUR + Math.round(rest)).replace(/^0/, '') : text;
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

/** "9:00 AM EST": where all the times are in one zone, its name adds nothing. */
function dropZone(lists: Texts[], warnings: string[]): void {
  const ZONE = /(?<=:\d\d( ?[AP]M)?) \(?(?!GMT)([A-Z]{1,3}T)\)?$/i;
  const zones = new Set(
    lists.flatMap(({ texts }) =>
      texts.flatMap((text) => (/T\)?$/.test(text) && ZONE.exec(text)?.[2]) || []),
    ),
  );
  if (zones.size !== 1) return;
  rewrite(lists, (text) => text.replace(ZONE, ''));
  warnings.push(`The times are in ${[...zones]}, and so are those of the schedule.`);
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
    dropZone(clocks, warnings);
    readFourDigits(clocks, table, dated || halves.size > 0, warnings);
    if (dated || halves.size > 0) readHours(clocks);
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
