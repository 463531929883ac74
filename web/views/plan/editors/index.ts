/** The editor of each kind of rule. */
import type { Instance } from '../../../engine/types';
import { fieldText, readMachines, readValue } from '../../../session/cells';
import { withField } from '../../../session/edits';
import { withMachines } from '../../../session/machines';
import type { RuleKind } from '../../../session/plan/rules';
import { closed, hours } from './calendar';
import { changeover } from './changeover';
import { pin, required } from './duties';
import { type Editor, entered, input, tick } from './editor';

const machines: Editor = {
  title: 'Machines',
  about: 'Whatever does one job at a time: machines, rooms or people.',
  fields({ instance: { machines = 1 } }) {
    const listable =
      Array.isArray(machines) && !machines.some((name) => String(name).includes(','));
    const text = listable ? machines.join(', ') : fieldText(machines);
    return input('How many, or their names', 'machines', text, {
      wide: true,
      example: '3, or Lathe, Mill, Press',
    });
  },
  applied: ({ instance }, form) =>
    withMachines(instance, readMachines(entered(form, 'machines')) as Instance['machines']),
};

const flag = (field: keyof Instance, title: string, about: string, label: string): Editor => ({
  title,
  about,
  fields: () => tick(label, field, 'yes', true),
  applied: ({ instance }, form) => withField(instance, field, form.has(field) || undefined),
  removed: ({ instance }) => withField(instance, field, undefined),
});

const amount = (field: keyof Instance, title: string, about: string): Editor => ({
  title,
  about,
  fields: ({ instance }) => input('At most', field, fieldText(instance[field])),
  applied: ({ instance }, form) => withField(instance, field, readValue(entered(form, field))),
  removed: ({ instance }) => withField(instance, field, undefined),
});

export const EDITORS: Record<RuleKind, Editor> = {
  machines,
  hours,
  closed,
  changeover,
  required,
  pin,
  resumable: flag(
    'resumable',
    'Pauses',
    'A job may stop over closed time and go on afterwards.',
    'Jobs pause over closed time',
  ),
  preemptive: flag(
    'preemptive',
    'Interruptions',
    'A job may give way to another and go on later.',
    'Jobs may be interrupted',
  ),
  budget: amount('budget', 'Budget', 'What the jobs in the plan may cost in all.'),
  capacity: amount('capacity', 'Capacity', 'Jobs share a machine, as far as their heights allow.'),
};
