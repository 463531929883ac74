/** Brings a timetable into the shape of a list, with each row's day in a column of its own. */
import { readWeekdays } from './day-names';
import { type Cell, checkSize, filled, isBlank, type Row, textOf } from './grid';
import type { Layout } from './layout';
import { isNumber } from './numbers';
import { isClock, isDate, readFlag, splitRange } from './spellings';

const SAMPLED_ROWS = 20;

const isDay = (text: string) =>
  (text.length > 2 && readWeekdays(text)?.length === 1) ||
  /^day \d+$/i.test(text) ||
  (isDate(text) && !text.includes(':'));
const isTimed = (text: string) =>
  isClock(text) || splitRange(text) !== undefined || /^PT\d/.test(text);
const sampleOf = (body: Row[], indices: number[]) =>
  body
    .slice(0, SAMPLED_ROWS)
    .flatMap(({ cells }) => indices.map((i) => textOf(cells[i])))
    .filter(Boolean);

/** The day in a row that holds nothing else. */
function headingOf(row: Row | undefined): string | undefined {
  const [cell, other] = row && row.cells.length < 100 ? filled(row.cells) : [];
  const text = textOf(cell).replace(/:$/, '');
  return other === undefined && isDay(text) ? text : undefined;
}

/** Puts a cell after those under the header, and before any stray ones. */
const widened = (row: Row, width: number, cell: Cell): Row => ({
  ...row,
  cells: [
    ...Array.from({ length: width }, (_, i) => row.cells[i] ?? ''),
    cell,
    ...row.cells.slice(width),
  ],
});

/** Headings such as "Monday" between the rows. `lines` are all the file's rows. */
function fromHeadings({ header, body }: Layout, lines: Row[]): Layout | undefined {
  const top = lines.findIndex(({ cells }) => cells === header);
  let day = headingOf(body[0]) ?? headingOf(lines[top - 1]);
  if (!day || !body.some(headingOf) || !sampleOf(body, [...header.keys()]).some(isTimed))
    return undefined;
  const rows = body.flatMap((row) => {
    const heading = headingOf(row);
    day = heading ?? day;
    const repeated = header.every((cell, i) => textOf(cell) === textOf(row.cells[i]));
    return heading || repeated ? [] : [widened(row, header.length, day ?? '')];
  });
  return { header: [...header, 'Day'], body: rows, turned: false };
}

/** A column for each day, whose cells hold hours, or ticks, or what happens at the row's time. */
function fromGrid({ header, body }: Layout): Layout | undefined {
  const days = [...header.keys()].filter((i) => isDay(textOf(header[i])));
  const others = [...header.keys()].filter((i) => !days.includes(i));
  const sample = sampleOf(body, days);
  const hours = 2 * sample.filter((text) => splitRange(text)).length >= sample.length;
  const ticks = sample.every((text) => readFlag(text) !== undefined);
  if (days.length < 2 || sample.length === 0) return undefined;
  if (!hours && (!sampleOf(body, others).some(isTimed) || (!ticks && sample.every(isNumber))))
    return undefined;
  checkSize(body.length * days.length, 0);
  const rows = body.flatMap(({ number, cells }) =>
    days
      .filter((i) => readFlag(textOf(cells[i])) !== false)
      .map((i) => ({
        number,
        cells: [
          ...others.map((other) => cells[other] ?? ''),
          header[i] ?? '',
          ticks ? '' : (cells[i] ?? ''),
        ],
      })),
  );
  const own = ticks ? '' : hours ? 'Time' : 'Event';
  return {
    header: [...others.map((i) => header[i] ?? ''), 'Day', own],
    body: rows,
    turned: false,
    recurring: true,
  };
}

function splitDays(cell: Cell | undefined): [days: string, hours: string] | undefined {
  const [, days = '', hours = ''] = /^(\D{1,40}?),? (\d.*)$/.exec(textOf(cell)) ?? [];
  return readWeekdays(days) && splitRange(hours)?.every(isClock) ? [days, hours] : undefined;
}

/** Days and hours in one cell: "MoWe 10:00AM - 11:15AM". */
function fromCells({ header, body }: Layout): Layout | undefined {
  const column = [...header.keys()].find((i) => {
    const sample = sampleOf(body, [i]);
    return 2 * sample.filter(splitDays).length > sample.length;
  });
  if (column === undefined) return undefined;
  const rows = body.map((row) => {
    const [days, hours] = splitDays(row.cells[column]) ?? [''];
    return widened(
      hours ? { ...row, cells: row.cells.with(column, hours) } : row,
      header.length,
      days,
    );
  });
  return { header: [...header, 'Day'], body: rows, turned: false };
}

export function asList(layout: Layout, lines: Row[]): Layout {
  const { header, turned } = layout;
  if (turned || header.length > 100 || header.filter((cell) => !isBlank(cell)).length < 2)
    return layout;
  return fromHeadings(layout, lines) ?? fromGrid(layout) ?? fromCells(layout) ?? layout;
}
