/** What the lengths say about the starts and ends beside them, and the other way round. */
import { DAY, HOUR, MINUTE } from '../times';
import { setAside } from './columns';
import type { TimeColumn } from './time-axis';
import type { Time } from './time-cells';

/** A row's start, end and length, as seconds or as plain numbers. */
interface Span {
  start: number;
  end: number;
  length: number;
}

const UNITS = { days: DAY, hours: HOUR, minutes: MINUTE, seconds: 1 };
const WEEK = 7 * DAY;

function amountOf(time: Time | undefined, unit = 1): number {
  if (time?.kind === 'date')
    return time.moment.wall + time.moment.fraction - (time.moment.offset ?? 0);
  if (time?.kind === 'span') return time.seconds;
  return time?.kind === 'number' ? Number(time.value) * unit : Number.NaN;
}

/** Mondays to Fridays, with the first and the last day. 1 January 1970 was a Thursday. */
function workingDays({ start, end }: Span): number {
  const before = (day: number) =>
    5 * Math.floor((day + 3) / 7) + Math.min(5, (((day + 3) % 7) + 7) % 7);
  return before(Math.floor(end / DAY) + 1) - before(Math.floor(start / DAY));
}

const exact = ({ start, end, length }: Span) => Math.abs(end - start - length) < 1e-6;
const withLastDay = ({ start, end, length }: Span) => length === end - start + DAY;
const inWorkingDays = (span: Span) =>
  [DAY, 8 * HOUR, WEEK / 5].some((day) => span.length === workingDays(span) * day);
const mostly = (spans: Span[], test: (span: Span) => boolean) =>
  spans.length > 0 && spans.filter(test).length >= 0.7 * spans.length;

function includeLastDay(
  { times, column }: TimeColumn,
  why: string,
  warnings: string[],
  skip = (_row: number) => false,
): void {
  for (const [row, time] of times.entries())
    if (time?.kind === 'date' && time.dayOnly)
      times[row] = {
        ...time,
        dayOnly: false,
        moment: { ...time.moment, wall: time.moment.wall + (skip(row) ? 0 : DAY) },
      };
  warnings.push(`Each day in the ${column.label} counts to its end, since ${why}.`);
}

/** `fills` is whether a job may fill its window in place of having a length. */
export function reconcile(
  [release, deadline, length]: (TimeColumn | undefined)[],
  fills: boolean,
  warnings: string[],
): void {
  if (!release || !deadline) return;
  const spansIn = (unit: number) =>
    release.times
      .map((time, row) => ({
        start: amountOf(time),
        end: amountOf(deadline.times[row]),
        length: length ? amountOf(length.times[row], unit) : 1,
      }))
      .filter(({ start, end, length }) => !Number.isNaN(start + end) && length > 0);
  const given = deadline.times.filter((time) => time !== undefined);
  if (given.every(({ kind }) => kind === 'number')) return;
  const days = given.every((time) => time.kind === 'date' && time.dayOnly);
  const fixed = Boolean(release.column.fixed && deadline.column.fixed);
  if (!length) {
    const { part, profile } = deadline.column;
    if (days && (part !== undefined || /last|inclusive/i.test(profile.header)))
      includeLastDay(deadline, 'it is named as one of the days', warnings);
    else if (days && spansIn(1).some(({ start, end }) => start >= end && start < end + DAY))
      includeLastDay(deadline, 'a job ends on the day that it starts', warnings);
    return;
  }

  const { column } = length;
  if (!column.unit && length.times.some((time) => time?.kind === 'number')) {
    const agrees = (span: Span) =>
      exact(span) || (days && withLastDay(span)) || inWorkingDays(span);
    const [name, seconds] =
      Object.entries(UNITS).find(([, unit]) => mostly(spansIn(unit), agrees)) ?? [];
    if (!name || !seconds) return;
    column.unit = { name, seconds };
    warnings.push(`Took the ${column.label} to be in ${name}, as the starts and ends show.`);
  }
  const spans = spansIn(column.unit?.seconds ?? 1);
  if (spans.every(exact)) return;
  const milestone = (row: number) => amountOf(length.times[row]) === 0;
  const restate = (why: string) => {
    length.times = length.times.map(() => undefined);
    setAside(column);
    warnings.push(`The ${column.label} ${why}, so each job runs from its start to its end.`);
  };
  const tooLong = spans.filter(({ start, end, length }) => length > end - start);
  const rounded = ({ start, end, length }: Span) =>
    Math.abs(end - start - length) <= Math.max(1, 0.02 * length);
  if (
    fills &&
    fixed &&
    !mostly(spans, exact) &&
    mostly(spans, inWorkingDays) &&
    !(days && spans.every(withLastDay))
  ) {
    if (days) includeLastDay(deadline, 'the lengths include it', warnings, milestone);
    restate('counts working days');
  } else if (
    days &&
    (mostly(spans, withLastDay) ||
      tooLong.some(({ start, end }) => start >= end && start < end + DAY))
  )
    includeLastDay(deadline, 'the lengths include it', warnings, milestone);
  else if (fills && fixed && tooLong.length > 0 && spans.every(rounded)) restate('is rounded');
}
