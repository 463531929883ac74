/** The editors of working hours and closed times. */
import { html } from 'lit';
import type { Closed, Hours, Quantity } from '../../../engine/types';
import type { Clock } from '../../../formats/clock';
import { DAY, readClock, readMoment } from '../../../formats/times';
import { hourText, timeAtWall, WEEKDAYS, wallOf } from '../../../results/dates';
import { readValue } from '../../../session/cells';
import { withField } from '../../../session/edits';
import { DAYS, daysIn, entriesOf } from '../../../session/plan/rules';
import {
  type Editing,
  type Editor,
  entered,
  enteredMachine,
  input,
  machineMenu,
  tick,
} from './editor';

/** With no entry, takes out the one that is edited. */
function withEntry(
  { instance, index }: Editing,
  field: 'hours' | 'closed',
  entry?: Hours | Closed,
) {
  const list = entriesOf<Hours | Closed>(instance[field]);
  const next = list.toSpliced(index ?? list.length, 1, ...(entry ? [entry] : []));
  return withField(instance, field, next.length > 0 ? next : undefined);
}

const OFFICE_HOURS: Hours = { days: DAYS.slice(0, 5), start: '08:00', end: '17:00' };

export const hours: Editor = {
  title: 'Working hours',
  about: 'Work is done only in these hours. Add another for each shift.',
  fields(editing) {
    const entry = entriesOf(editing.instance.hours)[editing.index ?? -1] ?? OFFICE_HOURS;
    const time = (text: string) => hourText(readClock(String(text)) ?? 0);
    const days = DAYS.map((day, at) =>
      tick(WEEKDAYS[at] ?? day, 'days', day, daysIn(entry).includes(day)),
    );
    return html`${input('From', 'start', time(entry.start), { type: 'time' })} ${input('To', 'end', time(entry.end), { type: 'time' })}
      ${editing.clock?.style === 'date' ? html`<fieldset><legend>Days</legend><div class="row">${days}</div></fieldset>` : ''}
      ${machineMenu(editing, entry.machine)}`;
  },
  applied(editing, form) {
    const days = DAYS.filter((day) => form.getAll('days').includes(day));
    const dated = editing.clock?.style === 'date';
    if (dated && days.length === 0)
      throw new Error('No day is ticked. Tick the days on which this shift starts.');
    return withEntry(editing, 'hours', {
      ...enteredMachine(editing, form),
      ...(dated && days.length < DAYS.length && { days }),
      start: entered(form, 'start'),
      end: entered(form, 'end'),
    });
  },
  removed: (editing) => withEntry(editing, 'hours'),
};

function dateFields(clock: Clock, entry?: Closed) {
  const wall = (time?: Quantity) => wallOf(clock, clock.toSeconds(String(time)) || 0);
  const [start, end] = [wall(entry?.start), wall(entry?.end)];
  const date = (at: number) => new Date(at * 1000).toISOString().slice(0, 10);
  const time = (at: number) => (entry && at % DAY ? hourText(at) : '');
  const lastDay = entry && date(end - 1) !== date(start) ? date(end - 1) : '';
  return html`${input('Day', 'firstDay', date(start), { type: 'date' })}
    ${input('Last day, if several', 'lastDay', lastDay, { type: 'date', optional: true })}
    ${input('From, if not all day', 'start', time(start), { type: 'time', optional: true })}
    ${input('Until', 'end', time(end), { type: 'time', optional: true })}`;
}

function enteredDates(clock: Clock, form: FormData) {
  const midnight = (name: string) => readMoment(entered(form, name))?.wall;
  const first = midnight('firstDay');
  if (first === undefined) throw new Error('The day is no date. Give it a year of four digits.');
  const start = first + (readClock(entered(form, 'start')) || 0);
  const end = (midnight('lastDay') ?? first) + (readClock(entered(form, 'end')) || DAY);
  if (end <= start) throw new Error('It ends before it begins. Choose a later last day or time.');
  return {
    start: clock.format(timeAtWall(clock, start)),
    end: clock.format(timeAtWall(clock, end)),
  };
}

export const closed: Editor = {
  title: 'Closed time',
  about: 'A holiday or a repair: nothing runs then.',
  fields(editing) {
    const { instance, clock, index } = editing;
    const entry = entriesOf(instance.closed)[index ?? -1];
    const look = { example: clock ? '12:30' : undefined };
    const plain = html`${input('From', 'start', String(entry?.start ?? ''), look)} ${input('Until', 'end', String(entry?.end ?? ''), look)}`;
    return html`${machineMenu(editing, entry?.machine)} ${clock?.style === 'date' ? dateFields(clock, entry) : plain}`;
  },
  applied(editing, form) {
    const { clock } = editing;
    const [start, end] = ['start', 'end'].map((name) => readValue(entered(form, name))) as [
      Quantity,
      Quantity,
    ];
    const times = clock?.style === 'date' ? enteredDates(clock, form) : { start, end };
    return withEntry(editing, 'closed', { ...enteredMachine(editing, form), ...times });
  },
  removed: (editing) => withEntry(editing, 'closed'),
};
