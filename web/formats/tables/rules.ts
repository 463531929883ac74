/** The lines "# hours:", "# closed:" and "# changeover:". */
import type { Closed, Hours, Instance, Quantity, Weekday } from '../../engine/instance';
import { DAY, readClock, readDuration, writeClock, writeMoment } from '../times';
import { quote } from '../words';
import { type DateOrder, findDateOrder, readDate } from './dates';
import { readWeekdays, shortWeekday } from './day-names';
import { Fault } from './grid';
import { machineOf } from './machines';
import { isNumber, type NumberReader } from './numbers';
import type { Setting, Settings } from './settings';
import { splitRange } from './spellings';

/** Any rule may be written as in JSON, which the solver then checks. */
function inJson({ text, where }: Setting): unknown {
  if (!/^[[{"]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw new Fault(`${where}: ${quote(text)} is not sound JSON. Check its quotes and brackets.`);
  }
}

/** The first way to read the text as a machine's name, or none, and then what `read` takes. */
function afterMachine<T>(
  text: string,
  instance: Instance,
  read: (rest: string) => T[] | undefined,
) {
  const words = text.slice(0, 400).split(/\s+/);
  const ways = words.flatMap((_, count) => {
    const name = words.slice(0, count).join(' ').replace(/[:,]$/, '');
    const entries = read(words.slice(count).join(' '));
    return entries ? [{ name, entries }] : [];
  });
  // "Line 2 5 to 8" can be cut in two places, and the machines' names say which is meant.
  const isKnown = (name: string) =>
    Array.isArray(instance.machines) && instance.machines.includes(name);
  const way = ways.find(({ name }) => isKnown(name)) ?? ways[0];
  return way?.entries.map((entry) =>
    way.name ? { machine: machineOf(way.name, instance.machines), ...entry } : entry,
  );
}

function readShifts(text: string): Hours[] | undefined {
  const [, named = '', times = ''] = /^(\D*)(\d.*)$/.exec(text) ?? [];
  const daysText = named.replace(/[:, ]+$/, '');
  const days = daysText ? readWeekdays(daysText)?.map((day) => shortWeekday(day) as Weekday) : [];
  const shifts = times
    .split(/, ?| and /)
    .map((range) =>
      splitRange(range)?.map((time) =>
        readClock(/^\d\d?$/.test(time) ? `${time}:00` : time.replace(/^(\d\d)(\d\d)$/, '$1:$2')),
      ),
    );
  if (!days || shifts.some((shift) => !shift || shift.includes(null))) return undefined;
  return shifts.map((shift) => ({
    ...(days.length > 0 && { days }),
    start: writeClock(shift?.[0] ?? 0),
    end: writeClock(shift?.[1] ?? 0),
  }));
}

/** A day without a time is closed whole, the last one too. */
function readClosed(text: string, orderOf: (texts: string[]) => DateOrder): Closed[] | undefined {
  const range = splitRange(text);
  const [from, to] = range ?? [text, text];
  const order = orderOf([from, to]);
  const start = readDate(from, order);
  if (!start) {
    if (range?.every(isNumber)) return [{ start: Number(from), end: Number(to) }];
    const [first = null, last = null] = range?.map(readClock) ?? [];
    return first === null || last === null
      ? undefined
      : [{ start: writeClock(first), end: writeClock(last) }];
  }
  const clock = to.includes(':') || /m$/i.test(to) ? readClock(to) : null;
  const end =
    clock === null
      ? readDate(to, order)
      : { ...start, wall: Math.floor(start.wall / DAY) * DAY + clock };
  if (!end || (!range && from.includes(':'))) return undefined;
  const wholeDay = !/:|\dT\d|m$/i.test(to);
  return [
    {
      start: writeMoment(start),
      end: writeMoment({ ...end, wall: end.wall + (wholeDay ? DAY : 0) }),
    },
  ];
}

function readEntries<T>(
  lines: Setting[],
  instance: Instance,
  read: (text: string, where: string) => T[] | undefined,
  mend: string,
): T[] {
  return lines.flatMap((line) => {
    const json = inJson(line);
    if (json !== undefined) return json as T[];
    return line.text
      .split(/\s*;\s*/)
      .filter(Boolean)
      .flatMap((text) => {
        const entries = afterMachine(text, instance, (rest) => read(rest, line.where));
        if (entries) return entries;
        throw new Fault(`${line.where}: ${quote(text)} cannot be read. ${mend}`);
      });
  });
}

function readChangeover(setting: Setting, readNumber: NumberReader): Instance['changeover'] {
  const { text, where } = setting;
  const json = inJson(setting);
  if (json !== undefined) return json as Quantity;
  if (isNumber(text)) return readNumber(text, () => `${where}, changeover`);
  if (readDuration(text) !== null) return text;
  throw new Fault(
    `${where}: changeover ${quote(text)} is not a number or a duration. Write it like 15 min, or as a matrix in JSON.`,
  );
}

/** `dateOrder` is the one that was stated, or that the table's own dates prove. */
export function addRules(
  instance: Instance,
  { hours, closed, changeover }: Settings,
  readNumber: NumberReader,
  dateOrder: DateOrder | undefined,
): void {
  const orderAt = (where: string) => (texts: string[]) =>
    dateOrder ??
    findDateOrder(
      texts.map((text) => ({ text })),
      () => where,
    ) ??
    'dmy';
  if (hours)
    instance.hours = readEntries(
      hours.lines,
      instance,
      readShifts,
      'Write hours like "Mon-Fri 08:00-17:00", with any machine\'s name first.',
    );
  if (closed)
    instance.closed = readEntries(
      closed.lines,
      instance,
      (text, where) => readClosed(text, orderAt(where)),
      'Write a closed time like "2027-03-17 to 2027-03-18", with any machine\'s name first.',
    );
  if (changeover) instance.changeover = readChangeover(changeover, readNumber);
}
