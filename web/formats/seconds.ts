/** Turns dates and durations into seconds on the way to the solver, and back on the way out. */
import { SlotwiseError } from '../engine/errors';
import type { Instance, Result } from '../engine/types';
import { type Clock, clockOf } from './clock';
import { readClock, readMoment } from './times';
import {
  convertPeriods,
  convertTimes,
  hasTimesInWords,
  isRecord,
  isWords,
  type TimeField,
} from './timings';
import { quote } from './words';

const LIKE_A_TIME = /^\s*(\d+[-/.]\d+[-/.]\d|\d+:\d|P\d|PT)/;

function mendFor(value: unknown, field: TimeField, clock: Clock | null): string {
  if (field === 'length' && String(value).startsWith('-')) return 'is negative. Use 0 or more.';
  if (field === 'length' && /^P[^T]*[YM]/i.test(String(value)))
    return 'has months or years, whose length varies. Write it in days, such as "P30D".';
  if (field === 'length')
    return `${isWords(value) ? 'is not a duration' : 'has no unit, while other times have'}. Write it like "PT1H30M", "1:30" or "90 min".`;
  if (clock?.style === 'clock')
    return 'is not a clock time, while other times are clock times or durations. Write it like "09:30" or "90 min".';
  if (clock && readMoment(String(value).trim()))
    return 'cannot be compared with the other times: some have an offset from UTC and some do not. Give all of them one, or none.';
  return 'is not an ISO 8601 date-time. Write it like "2026-03-13T20:00" or "2026-03-13T20:00+01:00".';
}

function secondsOf(value: unknown, field: TimeField, clock: Clock): number {
  // Zero is the same in every unit.
  if (!isWords(value) && Number(value) === 0) {
    if (field === 'length') return 0;
    return clock.toSeconds('0:00');
  }
  return field === 'length' ? clock.durationToSeconds(`${value}`) : clock.toSeconds(`${value}`);
}

/** Working hours are times of day, whatever the instance's own times count from. */
function secondsFromMidnight(value: unknown, label: string): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const seconds = isWords(value) ? readClock(value.trim()) : null;
  if (seconds !== null) return seconds;
  const message = `"hours" ${label} ${quote(value)} is not a time of day. Write it like "08:00" or "17:30".`;
  throw new SlotwiseError(message, 'input', { field: 'hours' });
}

/** The instance as the solver takes it, and the clock that turns its answers back. */
export function inSeconds(instance: Instance): { plain: Instance; clock: Clock | null } {
  if (!hasTimesInWords(instance)) return { plain: instance, clock: null };
  const clock = clockOf(instance);
  let anyRelease = false;
  const plain = convertTimes(instance, (value, field, job, within, label = field) => {
    // The solver has the messages for what is no time at all.
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    if (!clock && !LIKE_A_TIME.test(String(value))) return value;
    anyRelease ||= field === 'release';
    const seconds = clock ? secondsOf(value, field, clock) : Number.NaN;
    if (field === 'length' ? seconds >= 0 : !Number.isNaN(seconds)) return seconds;
    const fault = `${label && `${label} `}${quote(value)} ${mendFor(value, field, clock)}`;
    if (job < 0) throw new SlotwiseError(`"${within}" ${fault}`, 'input', { field: within });
    const name = quote(instance.jobs?.[job]?.id ?? job + 1);
    throw new SlotwiseError(`Job ${name}: ${fault}`, 'input', { job, field: within });
  });
  if (!clock) return { plain: instance, clock };
  if (clock.style === 'date' && !anyRelease)
    throw new SlotwiseError(
      'Some times are dates, but no job has a release, so nothing says when work can begin. Give at least one job a release.',
      'input',
      { job: 0, field: 'release' },
    );
  // With this the solver words its reasons in the instance's own terms.
  const $clock = { dates: clock.style === 'date', shifts: clock.shifts };
  const hours = convertPeriods(instance.hours, secondsFromMidnight);
  return { plain: { ...plain, ...(hours ? { hours } : {}), $clock } as Instance, clock };
}

export function resultOnClock(result: Result, clock: Clock | null): Result {
  if (!clock) return result;
  const schedule = result.schedule.map((entry) => ({
    ...entry,
    start: clock.format(Number(entry.start)),
    end: clock.format(Number(entry.end)),
  }));
  return { ...result, schedule, time: { origin: clock.format(0), unit: 'seconds' } };
}

/** A number counts seconds from the result's own origin, which is the instance's unless it says. */
export function resultInSeconds<T extends Partial<Result>>(result: T, clock: Clock | null): T {
  if (!clock || !Array.isArray(result?.schedule)) return result;
  const origin = result.time?.origin;
  const shift = (typeof origin === 'string' && clock.toSeconds(origin)) || 0;
  const read = (time: number | string, position: number) => {
    if (!isWords(time)) return typeof time === 'number' ? time + shift : time;
    const seconds = clock.toSeconds(time);
    if (!Number.isNaN(seconds)) return seconds;
    const mend = mendFor(time, 'release', clock);
    throw new SlotwiseError(`Entry ${position + 1} of the schedule: ${quote(time)} ${mend}`);
  };
  const schedule = result.schedule.map((entry, i) =>
    isRecord(entry) ? { ...entry, start: read(entry.start, i), end: read(entry.end, i) } : entry,
  );
  return { ...result, schedule };
}
