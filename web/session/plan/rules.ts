/** An instance's rules, each in a few plain words. */
import type { Closed, Hours, Instance, Weekday } from '../../engine/types';
import type { Clock } from '../../formats/clock';
import { objectiveOf } from '../../formats/fields';
import { DAY } from '../../formats/times';
import { isRecord } from '../../formats/timings';
import { dayText, stretchText, WEEKDAYS, wallOf } from '../../results/dates';
import { counted, exact } from '../../results/wording';
import { fieldText } from '../cells';
import { itemsIn } from '../edits';
import { indexOfMachine, machineNames } from '../machines';
import { takesRules } from './pins';
import { shownLength } from './typed';

export type RuleKind =
  | 'machines'
  | 'hours'
  | 'closed'
  | 'changeover'
  | 'resumable'
  | 'required'
  | 'pin'
  | 'budget'
  | 'capacity'
  | 'preemptive';

export interface Rule {
  kind: RuleKind;
  /** For hours and closed times, which entry of their list. */
  index?: number;
}

export const DAYS = WEEKDAYS.map((day) => day.toLowerCase() as Weekday);

/** An instance in hand may be at fault, and hold anything in a list's place. */
export const entriesOf = <T>(list: T[] | undefined): T[] =>
  Array.isArray(list) ? list.map((entry) => (isRecord(entry) ? entry : ({} as T))) : [];

const nameIn = (instance: Instance, machine: number | string) =>
  machineNames(instance)[indexOfMachine(instance, machine)] ?? String(machine);

export const daysIn = ({ days }: Pick<Hours, 'days'>): Weekday[] =>
  Array.isArray(days)
    ? DAYS.filter((day) => days.some((each) => String(each).toLowerCase().startsWith(day)))
    : DAYS;

function hoursText(instance: Instance, hours: Hours): string {
  const days = daysIn(hours).map((day) => DAYS.indexOf(day));
  const names = days.map((day) => WEEKDAYS[day]);
  const inARow = days.length > 2 && (days.at(-1) ?? 0) - (days[0] ?? 0) === days.length - 1;
  const when =
    days.length === 7 ? 'Every day' : inARow ? `${names[0]}–${names.at(-1)}` : names.join(', ');
  const whose = hours.machine == null ? '' : `${nameIn(instance, hours.machine)}: `;
  return `${whose}${when} ${hours.start}–${hours.end}`;
}

function closedText(
  instance: Instance,
  { machine, start, end }: Closed,
  clock: Clock | null,
): string {
  const subject = machine == null ? 'Closed' : `${nameIn(instance, machine)} closed`;
  const [from, to] = [start, end].map((time) =>
    clock ? clock.toSeconds(String(time)) : Number(time),
  ) as [number, number];
  if (Number.isNaN(from + to)) return `${subject} ${start} to ${end}`;
  const [first, last] =
    clock?.style === 'date' ? [wallOf(clock, from), wallOf(clock, to) - DAY] : [];
  if (first === undefined || last === undefined || first % DAY || last % DAY)
    return `${subject} ${stretchText(from, to, clock)}`;
  return `${subject} ${first === last ? '' : `${dayText(first)} to `}${dayText(last)}`;
}

function changeoverText({ changeover }: Instance, clock: Clock | null): string {
  if (isRecord(changeover)) return 'Changeovers by kind';
  const length = String(changeover);
  return `${clock ? shownLength(length, clock) : length} between jobs`;
}

export function rulesOf(instance: Instance, clock: Clock | null): (Rule & { text: string })[] {
  const objective = objectiveOf(instance);
  const names = machineNames(instance);
  const named = Array.isArray(instance.machines) && names.length <= 5;
  const having = (field: string) => itemsIn(instance).filter((job) => job[field]).length;
  const [musts, pins] = [having('required'), having('pin')];
  const one = (kind: RuleKind, holds: unknown, text: () => string) =>
    holds ? [{ kind, text: text() }] : [];
  return [
    ...one('machines', objective !== 'machines' && objective !== 'matching', () =>
      named ? names.join(', ') : counted(names.length, 'machine'),
    ),
    ...entriesOf(instance.hours).map((hours, index) => ({
      kind: 'hours' as const,
      index,
      text: hoursText(instance, hours),
    })),
    ...entriesOf(instance.closed).map((closed, index) => ({
      kind: 'closed' as const,
      index,
      text: closedText(instance, closed, clock),
    })),
    ...one('changeover', instance.changeover != null, () => changeoverText(instance, clock)),
    ...one('resumable', instance.resumable, () => 'Jobs pause over closed time'),
    ...one('preemptive', instance.preemptive, () => 'Jobs may be interrupted'),
    ...one('capacity', Number(instance.capacity ?? 1) !== 1, () => `Capacity ${instance.capacity}`),
    ...one('budget', instance.budget != null, () => `Budget ${fieldText(instance.budget)}`),
    ...one('required', musts && objective === 'throughput', () => `${exact(musts)} must be done`),
    ...one('pin', pins, () => `${exact(pins)} pinned`),
  ];
}

/** The rules that the goal and the kind of time allow to be added. */
export function addableRules(instance: Instance, clock: Clock | null): RuleKind[] {
  const objective = objectiveOf(instance);
  const real = takesRules(instance);
  const allowed: Partial<Record<RuleKind, unknown>> = {
    hours: real && clock,
    closed: real,
    changeover: real,
    resumable: real,
    required: objective === 'throughput',
    budget: ['throughput', 'coverage', 'matching'].includes(objective),
    capacity: objective === 'throughput',
    preemptive: objective === 'completion',
  };
  return (Object.keys(allowed) as RuleKind[]).filter((kind) => allowed[kind]);
}
