/** An instance's hours, closed times and changeover as the lines above a table. */
import type { Closed, Hours, Instance } from '../engine/instance';
import { isSimple, writeSetting } from './csv';

const WEEK = 'mon tue wed thu fri sat sun';
const CLOCK = /^\d\d:\d\d$/;
const DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;

function writeHours({ days, start, end }: Hours): string | undefined {
  if (!CLOCK.test(start) || !CLOCK.test(end)) return undefined;
  if (days === undefined) return `${start}-${end}`;
  if (!Array.isArray(days) || !days[0] || days.some((day) => !WEEK.split(' ').includes(day)))
    return undefined;
  const names = days.map((day) => day.replace(/^./, (letter) => letter.toUpperCase()));
  const run = days.length > 2 && WEEK.includes(days.join(' '));
  return `${run ? `${names[0]}-${names.at(-1)}` : names.join('/')} ${start}-${end}`;
}

/** Always with the times of day, since in a table a day without one is closed to its end. */
function writeClosed({ start, end }: Closed): string | undefined {
  const ends = [String(start), String(end)];
  if (!ends.every((time) => DATE.test(time))) return undefined;
  return ends
    .map((time) => (time.includes('T') ? time.replace('T', ' ') : `${time} 00:00`))
    .join(' to ');
}

/** In words where they can say it, and otherwise as in JSON. */
export function ruleLines({ machines, hours, closed, changeover }: Instance): string[] {
  const isPlain = (name: string | number) =>
    Array.isArray(machines) && isSimple(name) && !`${name}`.includes('  ');
  const lines = <T extends Hours | Closed>(
    key: string,
    entries: T[] | undefined,
    write: (entry: T) => string | undefined,
  ) =>
    [entries ?? []].flat().map((entry) => {
      const machine = entry?.machine;
      const text = entry && (machine === undefined || isPlain(machine)) && write(entry);
      return `# ${key}: ${text ? `${machine ?? ''} ${text}`.trim() : writeSetting([entry])}`;
    });
  const plain = typeof changeover === 'string' && /^\d[\d.:]* ?[a-z]+$|^\d+:\d\d$/.test(changeover);
  return [
    ...lines('hours', hours, writeHours),
    ...lines('closed', closed, writeClosed),
    ...(changeover == null
      ? []
      : [`# changeover: ${plain ? changeover : writeSetting(changeover)}`]),
  ];
}
