/** What the editor of a rule is, and the fields that editors share. */
import { html, nothing } from 'lit';
import type { Instance } from '../../../engine/types';
import type { Clock } from '../../../formats/clock';
import { objectiveOf } from '../../../formats/fields';
import type { Dialect } from '../../../session/cells';
import { indexOfMachine, machineNames, referenceTo } from '../../../session/machines';

export interface Editing {
  instance: Instance;
  clock: Clock | null;
  dialect: Dialect;
  /** The entry of a list that is edited; none for one that is added. */
  index?: number;
}

export interface Editor {
  title: string;
  about: string;
  /** `form` holds the fields as they stand, once one has been changed. */
  fields(editing: Editing, form?: FormData): unknown;
  /** Throws, with the mend, where the fields make no rule. */
  applied(editing: Editing, form: FormData): Instance;
  removed?(editing: Editing): Instance;
}

export const entered = (form: FormData | undefined, name: string) =>
  String(form?.get(name) ?? '').trim();

interface Look {
  type?: 'text' | 'date' | 'time';
  optional?: boolean;
  wide?: boolean;
  example?: string;
}

export const input = (label: string, name: string, value: string, look: Look = {}) =>
  html`<label class=${look.wide ? 'wide' : ''}>${label}<input class="field" name=${name} type=${look.type ?? 'text'}
    value=${value} placeholder=${look.example ?? nothing} autocomplete="off" ?required=${!look.optional}></label>`;

export const tick = (label: string, name: string, value: string, checked: boolean) =>
  html`<label class="tick"><input type="checkbox" name=${name} value=${value} ?checked=${checked}>${label}</label>`;

export const menu = (
  label: string,
  name: string,
  options: [value: string, text: string][],
  chosen = '',
) =>
  html`<label>${label}<select name=${name} aria-label=${label}>
    ${options.map(([value, text]) => html`<option value=${value} ?selected=${value === chosen}>${text}</option>`)}
  </select></label>`;

export function machineMenu({ instance }: Editing, machine?: number | string) {
  const names = machineNames(instance);
  if (objectiveOf(instance) === 'machines' || (names.length < 2 && machine == null)) return nothing;
  const options = names.map((name, index): [string, string] => [String(index), name]);
  const chosen = machine == null ? '' : String(indexOfMachine(instance, machine));
  return menu('Machine', 'machine', [['', 'All machines'], ...options], chosen);
}

export function enteredMachine({ instance }: Editing, form: FormData) {
  const index = entered(form, 'machine');
  return index ? { machine: referenceTo(instance, Number(index)) } : {};
}
