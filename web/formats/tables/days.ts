/** Days that are not written as whole dates, and events that fill their days. */

import { DAY, readClock, writeMoment } from '../times';
import { type Column, columnOf } from './columns';
import { withYear } from './dates';
import { monthName, NOMINAL_START, readWeekdays } from './day-names';
import { textOf } from './grid';
import { ALL_DAY, readFlag, splitWeekday } from './spellings';
import { rewrite, type Texts } from './texts';
import { isEmpty } from './time-cells';
import type { KnownTable } from './values';

function keptTexts({ columns, rows }: KnownTable, header: RegExp): string[] {
  const column = columns.find(
    ({ field, profile }) => field === 'extra' && header.test(profile.header),
  );
  return column ? rows.map(({ cells }) => textOf(cells[column.index])) : [];
}

/** Each row's week from 0, where a column "Week" tells several apart. */
function weeksOf(table: KnownTable): number[] {
  const names = keptTexts(table, /^week( no\.?| number)?$/i);
  const inOrder = [...new Set(names)].sort(new Intl.Collator('en', { numeric: true }).compare);
  const weeks = new Map(inOrder.map((name, week) => [name, week]));
  return names.map((name) => weeks.get(name) ?? 0);
}

/** Weekdays and numbered days get nominal dates, and a date without a year gets one. */
export function placeDays(lists: Texts[], table: KnownTable, warnings: string[]): void {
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
  const [months, years] = [keptTexts(table, /^month$/i), keptTexts(table, /^year$/i)];
  const year = Number(stated ?? new Date().getFullYear());
  const inYear = () => {
    notes.add(`Dates without a year were taken to be in ${year}.`);
    return year;
  };
  for (const list of lists)
    rewrite([list], (text, row) => {
      const numbered = list.column.field === 'date' && /^(?:day ?)?([12]?\d|3[01])$/i.exec(text);
      const month = months[row];
      if (numbered && month)
        return `${numbered[1]} ${monthName(Number(month) - 1) || month} ${years[row] || inYear()}`;
      if (list.column.field === 'date' && /^\d\d?(\/\d\d?|\.\d\d?\.)$/.test(text))
        return `${text}${text.endsWith('.') ? '' : '/'}${inYear()}`;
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
      if (dated) inYear();
      return dated ?? text;
    });
  warnings.push(...notes);
}

/** An all-day event runs to the end of its last day, unless its end is a later midnight already. */
export function fillWholeDays(
  table: KnownTable,
  points: Texts[],
  halves: Map<Column, Texts>,
): void {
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
