/** The time axis of an instance written with dates, clock times or durations. */
import type { Instance } from '../engine/instance';
import {
  DAY,
  inCalendar,
  type Moment,
  readClock,
  readDuration,
  readMoment,
  toMicroseconds,
  writeClock,
  writeDuration,
  writeMoment,
} from './times';
import { convertTimes, hasTimesInWords, isWords, lacksRelease } from './timings';

/** Seconds count from the earliest release. */
export interface Clock {
  style: 'date' | 'clock';
  format(seconds: number): string;
  /** NaN for text that is not a time of this style. */
  toSeconds(text: string): number;
  formatDuration(seconds: number): string;
  /** NaN for text that is not a duration. */
  durationToSeconds(text: string): number;
  /** A date whose UTC fields are the time on the instance's own wall clock. */
  wallDate(seconds: number): Date;
  /** From each of these seconds on, what to add to get seconds from 1970 on the wall clock. */
  shifts: [from: number, add: number][];
}

const durations = {
  formatDuration: writeDuration,
  durationToSeconds: (text: string) => readDuration(text.trim()) ?? Number.NaN,
};

/** Offsets that change again within this time are different places, not a change of the clocks. */
const SHORTEST_SEASON = 20 * DAY;

const instant = (moment: Moment) => moment.wall - (moment.offset ?? 0);
const between = (from: Moment, to: Moment) =>
  toMicroseconds(instant(to) - instant(from) + (to.fraction - from.fraction));

/** An offset holds from the first time that is written with it. */
function seasonsOf(origin: Moment, moments: Moment[]): Moment[] {
  const seasons = [origin];
  if (origin.offset === null) return seasons;
  if (moments.every(({ offset }) => offset === origin.offset)) return seasons;
  let last = origin;
  for (const moment of moments.sort((a, b) => instant(a) - instant(b))) {
    if (moment.offset === last.offset || moment.offset === null) continue;
    if (instant(moment) < instant(origin)) continue;
    const tooSoon = last === origin ? 1 : SHORTEST_SEASON;
    if (instant(moment) - instant(last) < tooSoon) return [origin];
    seasons.push(moment);
    last = moment;
  }
  return seasons;
}

function dateClock(origin: Moment, moments: Moment[]): Clock {
  const seasons = seasonsOf(origin, moments);
  const momentAt = (seconds: number): Moment => {
    const { offset } = seasons.findLast((season) => between(origin, season) <= seconds) ?? origin;
    const whole = Math.floor(seconds);
    const wall = instant(origin) + (offset ?? 0) + whole;
    return { wall, fraction: origin.fraction + (seconds - whole), offset };
  };
  return {
    ...durations,
    style: 'date',
    format(seconds) {
      const moment = momentAt(seconds);
      return inCalendar(moment) ? writeMoment(moment) : String(seconds);
    },
    toSeconds(text) {
      const moment = readMoment(text.trim());
      const comparable = moment && (moment.offset === null) === (origin.offset === null);
      return comparable ? between(origin, moment) : Number.NaN;
    },
    wallDate(seconds) {
      const { wall, fraction } = momentAt(seconds);
      return new Date((wall + fraction) * 1000);
    },
    shifts: seasons.map((season) => [
      between(origin, season),
      toMicroseconds(instant(origin) + (season.offset ?? 0) + origin.fraction),
    ]),
  };
}

function dayClock(origin: number): Clock {
  return {
    ...durations,
    style: 'clock',
    format: (seconds) => writeClock(origin + seconds),
    toSeconds: (text) => toMicroseconds((readClock(text.trim()) ?? Number.NaN) - origin),
    wallDate: (seconds) => new Date((origin + seconds) * 1000),
    shifts: [[0, origin]],
  };
}

/** `null` where times are plain numbers. Never throws: what cannot be read is passed over. */
export function clockOf(instance: Instance): Clock | null {
  if (!hasTimesInWords(instance)) return null;
  const moments: Moment[] = [];
  let firstDate: Moment | undefined;
  let firstTime = Number.POSITIVE_INFINITY;
  let anyTime = false;
  convertTimes(instance, (value, field) => {
    if (field === 'release' && (value === 0 || value === '0')) firstTime = Math.min(firstTime, 0);
    if (!isWords(value)) return;
    const moment = field === 'length' ? null : readMoment(value.trim());
    const time = moment ? null : readClock(value.trim());
    if (moment) moments.push(moment);
    anyTime ||= time !== null;
    if (field !== 'release') return;
    if (moment && (!firstDate || between(firstDate, moment) < 0)) firstDate = moment;
    if (time !== null) firstTime = Math.min(firstTime, time);
  });
  const origin = firstDate ?? moments[0];
  if (origin) return dateClock(origin, moments);
  if (!anyTime) return null;
  return dayClock(lacksRelease(instance) || !Number.isFinite(firstTime) ? 0 : firstTime);
}
