/** A schedule as an iCalendar file, with an event for each job, or for each piece of one that pauses. */
import { SlotwiseError } from '../engine/errors';
import type { Instance, Problem, Result } from '../engine/types';
import { groupBy } from '../support/collections';
import { clockOf } from './clock';
import { jobsById } from './export-schedule';
import { machineName } from './names';
import { loadReaders } from './parse';
import { readMoment, writeMoment } from './times';

export const NEEDS_DATES =
  'A calendar needs dates, and this instance has none. Give its jobs dates, or save the schedule as CSV.';

export const hasDates = (instance: Instance) => clockOf(instance)?.style === 'date';

/** To the second. A time with an offset becomes UTC; one without shows as it is in any time zone. */
function calendarTime(time: string | number): string {
  const moment = readMoment(String(time));
  if (!moment) throw new SlotwiseError(NEEDS_DATES);
  const { wall, fraction, offset } = moment;
  return writeMoment({
    wall: wall + Math.round(fraction) - (offset ?? 0),
    fraction: 0,
    offset: offset === null ? null : 0,
  });
}

export async function scheduleToIcs(
  result: Result,
  problem: Problem,
  instance: Instance,
): Promise<string> {
  if (!hasDates(instance)) throw new SlotwiseError(NEEDS_DATES);
  const jobs = jobsById(instance);
  const name = String(instance.name ?? '');
  const entries = [...groupBy(result.schedule, ({ job }) => String(job))].flatMap(([id, pieces]) =>
    pieces.map(({ machine, start, end }, piece) => ({
      // The same for each version of a plan, so that a calendar can move the event and not repeat it.
      uid: `${[name, result.time?.origin.slice(0, 10), id, piece + 1].join('/')}@slotwise`,
      summary: pieces.length > 1 ? `${id} (${piece + 1} of ${pieces.length})` : id,
      location: problem.machines[machine] ?? machineName(machine),
      description: Object.entries(jobs.get(id)?.extra ?? {})
        .map((pair) => pair.join(': '))
        .join('\n'),
      start: calendarTime(start),
      end: calendarTime(end),
    })),
  );
  return (await loadReaders()).writeCalendar(name, entries, calendarTime(new Date().toISOString()));
}
