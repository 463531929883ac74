/** Gives each row its own day, where a timetable names a day once for many rows, or many in one. */
import { type Column, columnOf } from './columns';
import { readWeekdays, shortWeekday } from './day-names';
import { checkSize, isBlank, type Row, textOf } from './grid';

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
