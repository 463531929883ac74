/** Gives each row its own day, where a timetable names a day once for many rows, or many in one. */
import { type Column, columnOf } from './columns';
import { readWeekdays, shortWeekday } from './day-names';
import { checkSize, filled, isBlank, type Row, textOf } from './grid';
import type { Layout } from './layout';
import { isClock, isDate, splitRange } from './spellings';

/** The day in a row that holds nothing else. */
function headingOf(row: Row | undefined): string | undefined {
  const [cell, other] = row && row.cells.length < 100 ? filled(row.cells) : [];
  if (cell === undefined || other !== undefined) return undefined;
  const text = textOf(cell).replace(/:$/, '');
  const weekday = text.length > 2 && readWeekdays(text)?.length === 1;
  return weekday || /^day \d+$/i.test(text) || (isDate(text) && !text.includes(':'))
    ? text
    : undefined;
}

/** Headings such as "Monday" between the rows become a column. `lines` are all the file's rows. */
export function withDayColumn(layout: Layout, lines: Row[]): Layout {
  const { header, body, turned } = layout;
  const top = lines.findIndex(({ cells }) => cells === header);
  let day = headingOf(body[0]) ?? headingOf(lines[top - 1]);
  if (turned || filled(header).length < 2 || !day || !body.some(headingOf)) return layout;
  const timed = (text: string) => isClock(text) || splitRange(text) || /^PT\d/.test(text);
  if (!body.slice(0, 5).some(({ cells }) => cells.map(textOf).some(timed))) return layout;
  const rows = body.flatMap((row) => {
    const heading = headingOf(row);
    day = heading ?? day;
    if (heading || header.every((cell, i) => textOf(cell) === textOf(row.cells[i]))) return [];
    const cells = header.map((_, i) => row.cells[i] ?? '');
    return [{ ...row, cells: [...cells, day ?? '', ...row.cells.slice(header.length)] }];
  });
  return { header: [...header, 'Day'], body: rows, turned };
}

/** An empty day repeats the one above it, and "Mon/Wed" makes a row for each. */
export function withOwnDays(rows: Row[], columns: Column[], warnings: string[]): Row[] {
  const date = columnOf({ columns }, 'date');
  if (!date) return rows;
  const id = columnOf({ columns }, 'id');
  let above = '';
  let [carried, repeated] = [false, false];
  const meetings = rows.flatMap((row) => {
    const blank = isBlank(row.cells[date.index]);
    carried ||= blank && above !== '';
    if (!blank) above = textOf(row.cells[date.index]);
    const days = (date.profile.kind === 'weekday' && readWeekdays(above)) || [];
    const on = (day: string, suffix = '') => {
      const cells = [...row.cells];
      cells[date.index] = day;
      if (id && suffix && !isBlank(cells[id.index]))
        cells[id.index] = textOf(cells[id.index]) + suffix;
      return { ...row, cells };
    };
    if (days.length < 2) return [blank ? on(above) : row];
    repeated = true;
    const names = days.map((day) =>
      shortWeekday(day).replace(/^./, (letter) => letter.toUpperCase()),
    );
    return names.map((name) => on(name, ` (${name})`));
  });
  checkSize(meetings.length, 0);
  if (carried)
    warnings.push(`An empty cell in the ${date.label} was taken to repeat the day above it.`);
  if (repeated)
    warnings.push(`A row with several days in the ${date.label} is a job on each of them.`);
  return meetings;
}
