/** The end of a job that starts at a fixed time. */
import type { Quantity } from '../../engine/instance';
import { tidy } from '../../support/numbers';
import { inCalendar, readClock, readDuration, readMoment, writeClock, writeMoment } from '../times';
import { isWords } from '../timings';

/** In the terms of `start`; `undefined` where the two do not add up, which the solver then reports. */
export function endOf(start: unknown, length: unknown): Quantity | undefined {
  if (start == null || length == null) return undefined;
  if (!isWords(start)) {
    const sum = Number(start) + Number(length);
    return Number.isFinite(sum) ? tidy(sum) : undefined;
  }
  const seconds = isWords(length) ? readDuration(length) : Number(length) === 0 ? 0 : null;
  const [moment, clock] = [readMoment(start), readClock(start)];
  if (seconds === null) return undefined;
  if (!moment) return clock === null ? undefined : writeClock(clock + seconds);
  const whole = Math.floor(seconds);
  const end = { ...moment, wall: moment.wall + whole, fraction: moment.fraction + seconds - whole };
  return inCalendar(end) ? writeMoment(end) : undefined;
}
