/** The editors of the jobs that must be done, and of those that are pinned. */
import { html } from 'lit';
import type { Instance } from '../../../engine/types';
import { exact } from '../../../results/wording';
import { cellText, EXTRA } from '../../../session/cells';
import { itemsIn } from '../../../session/edits';
import { extrasOf } from '../../../session/plan/columns';
import { withoutPins, withRequired } from '../../../session/plan/pins';
import { groupBy } from '../../../support/collections';
import { type Editor, entered, menu, tick } from './editor';

const MOST_TICKS = 200;
const MOST_GROUPS = 20;

const namesIn = (instance: Instance) =>
  itemsIn(instance).map((_, item) => cellText(instance, { item }, 'id'));
const having = (instance: Instance, field: string) =>
  namesIn(instance).filter((_, item) => itemsIn(instance)[item]?.[field]);

function ticks(legend: string, names: string[], ticked: Set<string>) {
  const more = names.length - MOST_TICKS;
  return html`<div class="row ticks" role="group" aria-label=${legend}>
    ${names.slice(0, MOST_TICKS).map((name) => tick(name, 'jobs', name, ticked.has(name)))}
    ${more > 0 ? html`<span class="hint">and ${exact(more)} more, in the table</span>` : ''}
  </div>`;
}

const unticked = (names: string[], form: FormData) =>
  names.slice(0, MOST_TICKS).filter((name) => !form.getAll('jobs').includes(name));

/** Those that must be done come first. */
const mustsFirst = (instance: Instance) => [
  ...new Set([...having(instance, 'required'), ...namesIn(instance)]),
];

/** The sets of jobs that can be made musts at once: all, or those that share a value in a column. */
function groupsOf(instance: Instance): [title: string, names: string[]][] {
  const names = namesIn(instance);
  const shared = extrasOf(instance).flatMap((column) => {
    const groups = groupBy(names.keys(), (item) => cellText(instance, { item }, EXTRA + column));
    groups.delete('');
    return groups.size > MOST_GROUPS
      ? []
      : [...groups].map(([value, items]): [string, string[]] => [
          `${column} is ${value}`,
          items.map((item) => names[item] ?? ''),
        ]);
  });
  return [['Every job', names], ...shared];
}

export const required: Editor = {
  title: 'Must do',
  about: 'These jobs are in the plan, whatever they are worth.',
  fields({ instance }) {
    const options = groupsOf(instance).map(([title], at): [string, string] => [String(at), title]);
    return html`${ticks('Jobs that must be done', mustsFirst(instance), new Set(having(instance, 'required')))}
      ${menu('And also', 'group', [['', 'No others'], ...options])}`;
  },
  applied({ instance }, form) {
    const group = groupsOf(instance)[Number(entered(form, 'group') || -1)]?.[1] ?? [];
    const eased = withRequired(instance, unticked(mustsFirst(instance), form), false);
    return withRequired(eased, [...form.getAll('jobs').map(String), ...group], true);
  },
  removed: ({ instance }) => withRequired(instance, having(instance, 'required'), false),
};

export const pin: Editor = {
  title: 'Pinned jobs',
  about: 'These stay where they were put. Untick a job to let it move.',
  fields: ({ instance }) =>
    ticks('Pinned jobs', having(instance, 'pin'), new Set(having(instance, 'pin'))),
  applied: ({ instance }, form) => withoutPins(instance, unticked(having(instance, 'pin'), form)),
  removed: ({ instance }) => withoutPins(instance, having(instance, 'pin')),
};
