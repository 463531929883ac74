/** The owner's own table: their headers, their other columns, and times as people write them. */
import type { Instance } from '../../engine/types';
import type { Clock } from '../../formats/clock';
import { objectiveOf } from '../../formats/fields';
import { readMoment } from '../../formats/times';
import { isRecord } from '../../formats/timings';
import { cached } from '../../support/collections';
import { cellText, columnsOf, type Dialect, EXTRA, fieldsIn, PLAIN, PLANNED } from '../cells';
import { itemsIn, needsDeadlines } from '../edits';
import { machineNames } from '../machines';
import type { State } from '../state';
import { copiedTime, shownLength, shownTime, typedLength, typedTime } from './typed';

const TIMES = ['release', 'deadline', 'pin start'];
const MACHINES = ['machine', 'pin machine'];
const SAME_FIELD: Record<string, string> = { start: 'release', end: 'deadline' };

export const extrasOf = cached((instance: Instance): string[] => {
  const names = new Set<string>();
  for (const { extra } of itemsIn(instance))
    if (isRecord(extra)) for (const name of Object.keys(extra)) names.add(name);
  return [...names];
});

/** The owner's header for each field, in their order. */
export function headersOf(columns: State['columns'] = []): Map<string, string> {
  const headers = new Map<string, string>();
  for (const { header, field } of columns) {
    const own = field ? (SAME_FIELD[field] ?? field) : EXTRA + header;
    if (header && !headers.has(own)) headers.set(own, header);
  }
  return headers;
}

function planColumns(instance: Instance, headers: Map<string, string>): string[] {
  const objective = objectiveOf(instance);
  const used = fieldsIn(instance);
  const extras = extrasOf(instance).map((name) => EXTRA + name);
  const wanted = (field: string) => {
    if (headers.has(field)) return true;
    if (field.startsWith('pin ')) return false;
    const needed =
      field === 'deadline' ? needsDeadlines(objective) : field === 'machine' || field === 'cost';
    return headers.size === 0 || used.has(field) || needed || field === 'id';
  };
  const duty = objective === 'throughput' ? ['required'] : [];
  const [name = 'id', ...fields] = columnsOf(instance).filter(wanted);
  const all = new Set([name, ...extras, ...fields, ...duty]);
  const theirs = [...headers.keys()].filter((field) => all.has(field));
  return [...new Set([name, ...theirs, ...all, PLANNED])];
}

/** A value for each machine is a list, parted by semicolons. */
const eachPart = (text: string, change: (part: string) => string) =>
  text.includes(';')
    ? text
        .split(';')
        .map((part) => change(part.trim()))
        .join('; ')
    : change(text);

export function ownersDialect(columns: State['columns'], clock: Clock | null): Dialect {
  const headers = headersOf(columns);
  const usual = clock?.style === 'date' ? readMoment(clock.format(0)) : null;
  const shown: Dialect['shown'] = (instance, row, field) => {
    const text = cellText(instance, row, field);
    if (usual && TIMES.includes(field)) return eachPart(text, (part) => shownTime(part, usual));
    if (clock && field === 'length') return eachPart(text, (part) => shownLength(part, clock));
    const numbered = MACHINES.includes(field) && text && !Array.isArray(instance.machines);
    return numbered ? (machineNames(instance)[Number(text)] ?? text) : text;
  };
  return {
    columnsOf: (instance) => planColumns(instance, headers),
    titleOf: (instance, field) => headers.get(field) ?? PLAIN.titleOf(instance, field),
    shown,
    copied: (instance, row, field) =>
      TIMES.includes(field)
        ? eachPart(cellText(instance, row, field), copiedTime)
        : shown(instance, row, field),
    stored(instance, row, field, typed) {
      const before = cellText(instance, row, field);
      if (usual && TIMES.includes(field)) {
        // A slip in the cell leaves the job's other time to go by.
        const near = readMoment(before) ?? readMoment(cellText(instance, row, 'release')) ?? usual;
        return eachPart(typed, (part) => typedTime(part, near));
      }
      if (clock && field === 'length')
        return eachPart(typed, (part) => typedLength(part, headers.get(field) ?? '', before));
      if (!MACHINES.includes(field) || Array.isArray(instance.machines)) return typed;
      const number = /^(?:machine )?([1-9]\d*)$/i.exec(typed)?.[1];
      return number ? String(Number(number) - 1) : typed;
    },
  };
}
