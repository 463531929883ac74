/** Puts all of a table's times on one axis: plain numbers, clock times, or dates. */
import type { Quantity } from '../../engine/instance';
import {
  DAY,
  inCalendar,
  readMoment,
  toMicroseconds,
  writeClock,
  writeIsoDuration,
  writeMoment,
} from '../times';
import { listOf, quote } from '../words';
import type { Column } from './columns';
import { atTime } from './dates';
import { Doubt, Fault } from './grid';
import { momentOfSerial } from './serials';
import { reconcile } from './spans';
import type { Time } from './time-cells';

export interface TimeColumn {
  column: Column;
  times: (Time | undefined)[];
  /** The place and the text of a cell. */
  cite(row: number): string;
}

type Values = (Quantity | undefined)[];

const isPoint = ({ column }: TimeColumn) => column.field !== 'length';
const holds = (columns: TimeColumn[], kind: Time['kind']) =>
  columns.some(({ times }) => times.some((time) => time?.kind === kind));
const numberOf = (time: Time | undefined) =>
  time?.kind === 'number' ? Number(time.value) : Number.NaN;
const plainField = (columns: TimeColumn[], field: string) =>
  columns.find(({ column }) => column.field === field && column.machine === undefined);

/** Dates that have lost their format, 46094.75 or 20260313, beside lengths that have a unit. */
function recoverDates(columns: TimeColumn[], warnings: string[]): void {
  const points = columns.filter(isPoint);
  const length = plainField(columns, 'length');
  if (!length || points.some(({ column }) => column.unit) || !holds(points, 'number')) return;
  const all = (test: (value: number) => boolean) =>
    points.every(({ times }) => times.every((time) => !time || test(numberOf(time))));
  const compact = (value: number) =>
    /^(19|20)\d{6}$/.test(`${value}`) ? readMoment(`${value}T0000`) : null;
  const [release, deadline] = [plainField(columns, 'release'), plainField(columns, 'deadline')];
  const cramped = (time: Time | undefined, i: number) =>
    !(numberOf(deadline?.times[i]) - numberOf(release?.times[i]) >= numberOf(time));
  const timed = holds([length], 'span');
  const unit = length.column.unit?.seconds ?? 0;
  const serial =
    all((value) => value > 30_000 && value < 70_000) &&
    (timed ||
      (unit > 1 &&
        unit < DAY &&
        (!all(Number.isInteger) || (deadline && length.times.every(cramped)))));
  if (!serial && !((timed || unit > 1) && all((value) => compact(value) !== null))) return;
  for (const point of points)
    point.times = point.times.map(
      (time) =>
        time && {
          kind: 'date',
          moment: compact(numberOf(time)) ?? momentOfSerial(numberOf(time), 1),
          dayOnly: Number.isInteger(numberOf(time)),
        },
    );
  warnings.push(
    `Read the numbers in ${listOf(points.map(({ column }) => column.label))} as ${serial ? "a spreadsheet's dates (days from 1900)" : 'dates (year, month, day)'}.`,
  );
}

/** Only the suggestion that goes with the question. */
function likelyUnit({ times }: TimeColumn): string {
  const longest = times.reduce((most, time) => Math.max(most, numberOf(time) || 0), 0);
  return longest <= 12 ? 'h' : longest < 1800 ? 'min' : 's';
}

function needsUnit(source: TimeColumn, row: number): Error {
  const { column, cite } = source;
  const name = column.field;
  if (column.unit)
    return new Fault(
      `${cite(row)} is in ${column.unit.name}, whose length varies, while other times are not. Write it in days or hours.`,
    );
  const role = `${name} (${likelyUnit(source)})`;
  return new Doubt(
    `${cite(row)} has no unit, while other times have.`,
    new Map(name === 'length' ? [[column.index, role]] : []),
    `Add it to the header, like "${name} (min)" or "${name} (h)", or give it with --columns "${role}=${column.index + 1}".`,
  );
}

/** Numbers stay numbers; where the headers give several units, in the smallest of them. */
function asNumbers(columns: TimeColumn[], warnings: string[]): Values[] {
  const counted = columns.filter(({ times }) => times.some((time) => numberOf(time)));
  const units = counted
    .flatMap(({ column }) => column.unit ?? [])
    .sort((a, b) => (a.seconds ?? 0) - (b.seconds ?? 0));
  const [smallest] = units;
  const mixed = new Set(units.map(({ seconds, name }) => seconds ?? name)).size > 1;
  const bare = counted.filter(({ column }) => !column.unit?.seconds && (mixed || !column.unit));
  if (mixed && bare[0]) throw needsUnit(bare[0], bare[0].times.findIndex(numberOf));
  if (mixed)
    warnings.push(
      `The columns have different units, so all times are given in ${quote(smallest?.name)}.`,
    );
  else if (smallest && bare.length > 0)
    warnings.push(
      `Took ${listOf(bare.map(({ column }) => column.label))} to be in ${quote(smallest.name)} too. If not, add the unit to the header.`,
    );
  return columns.map(({ column, times }) => {
    const factor = mixed ? (column.unit?.seconds ?? 1) / (smallest?.seconds ?? 1) : 1;
    return times.map((time) => {
      if (time?.kind !== 'number') return time?.kind === 'keyword' ? time.word : undefined;
      return factor === 1 ? time.value : Number((Number(time.value) * factor).toPrecision(15));
    });
  });
}

/** Beside a day, a number counts from that day's start. */
function countFromMidnight(points: TimeColumn[]): void {
  for (const point of points)
    point.times = point.times.map((time, row) => {
      if (time?.kind !== 'number') return time;
      const unit = point.column.unit?.seconds;
      if (!unit) throw needsUnit(point, row);
      return { kind: 'span', seconds: toMicroseconds(numberOf(time) * unit) };
    });
}

/** A time of day takes its date from the row; an end before its start is on the next day. */
function placeInDays(columns: TimeColumn[], days: (Time | undefined)[], warnings: string[]): void {
  const [release, deadline] = [plainField(columns, 'release'), plainField(columns, 'deadline')];
  const overnight: number[] = [];
  for (let i = 0; i < (columns[0]?.times.length ?? 0); i++) {
    const [start, end] = [release?.times[i], deadline?.times[i]];
    const day = [days[i], start].find((time) => time?.kind === 'date');
    const midnight = day && Math.floor(day.moment.wall / DAY) * DAY;
    const begins =
      start?.kind === 'date'
        ? start.moment.wall - (midnight ?? 0)
        : start?.kind === 'span'
          ? start.seconds
          : 0;
    if (end?.kind === 'span' && end.seconds >= 0 && end.seconds < begins && begins < DAY) {
      end.seconds += DAY;
      overnight.push(i);
    }
    if (!day || midnight === undefined) continue;
    for (const { times } of columns.filter(isPoint)) {
      const time = times[i];
      if (time?.kind === 'span')
        times[i] = {
          kind: 'date',
          moment: atTime(midnight, time.seconds, day.moment.offset),
          dayOnly: false,
        };
    }
  }
  if (overnight[0] === undefined) return;
  const others = overnight.length > 1 ? `, like ${overnight.length - 1} more,` : '';
  const rest = holds(columns, 'date')
    ? ''
    : ' All other times are on the first day; write dates if they are not.';
  warnings.push(
    `${deadline?.cite(overnight[0])}${others} is before its start, and was taken to be on the next day.${rest}`,
  );
}

function inWords(source: TimeColumn, dated: boolean): Values {
  const { column, times, cite } = source;
  return times.map((time, row) => {
    if (!time || time.kind === 'keyword') return time?.word;
    if (time.kind === 'date') {
      if (inCalendar(time.moment)) return writeMoment(time.moment);
      throw new Fault(`${cite(row)} falls outside the years 0 to 9999. Check the cell.`);
    }
    if (dated && isPoint(source))
      throw new Fault(
        `${cite(row)} is not a date, while other times are. Write it like 2026-03-13 09:30.`,
      );
    const unit = column.unit?.seconds ?? Number.NaN;
    const seconds =
      time.kind === 'span' ? time.seconds : numberOf(time) && toMicroseconds(numberOf(time) * unit);
    if (Number.isNaN(seconds)) throw needsUnit(source, row);
    if (Math.abs(seconds) > Number.MAX_SAFE_INTEGER)
      throw new Fault(`${cite(row)} is too large. Check the cell.`);
    return isPoint(source) ? writeClock(seconds) : writeIsoDuration(seconds);
  });
}

/** The values of each time column as an instance holds them. `days` is a "Date" column, if any. */
export function onOneAxis(
  columns: TimeColumn[],
  days: (Time | undefined)[],
  { literal, fills }: { literal: boolean; fills: boolean },
  warnings: string[],
): Values[] {
  recoverDates(columns, warnings);
  if (days.length > 0) countFromMidnight(columns.filter(isPoint));
  if (!holds(columns, 'date') && !holds(columns, 'span')) return asNumbers(columns, warnings);
  placeInDays(columns, days, warnings);
  const timing = ['release', 'deadline', 'length'].map((field) => plainField(columns, field));
  if (!literal) reconcile(timing, fills, warnings);
  const [, deadline] = timing;
  if (
    deadline?.times.every((time) => !time || (time.kind === 'date' && time.dayOnly)) &&
    holds([deadline], 'date')
  )
    warnings.push(
      `The dates in ${deadline.column.label} have no time of day, so each means 00:00, the start of that day.`,
    );
  const dated = holds(columns, 'date');
  return columns.map((column) => inWords(column, dated));
}
