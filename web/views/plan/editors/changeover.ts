/** The editor of changeovers: one length, or a length for each pair of a column's values. */
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { ChangeoverMatrix, Instance, Quantity } from '../../../engine/types';
import { isRecord } from '../../../formats/timings';
import { cellText, EXTRA, readValue } from '../../../session/cells';
import { itemsIn, withField } from '../../../session/edits';
import { extrasOf } from '../../../session/plan/columns';
import { shownLength, typedLength } from '../../../session/plan/typed';
import { type Editing, type Editor, entered, input, menu } from './editor';

const MOST_KINDS = 12;

const matrixOf = ({ changeover }: Instance) =>
  isRecord(changeover) && Array.isArray(changeover.kinds)
    ? (changeover as ChangeoverMatrix)
    : undefined;

/** A job with an empty cell is of this kind. */
const NO_KIND = '(none)';

function kindsBy(instance: Instance, field: string): string[] {
  const matrix = field === 'kind' && matrixOf(instance);
  if (matrix) return matrix.kinds.map(String);
  return [
    ...new Set(itemsIn(instance).map((_, item) => cellText(instance, { item }, field) || NO_KIND)),
  ].sort();
}

function lengthIn({ clock }: Editing, length?: Quantity): string {
  return clock ? shownLength(String(length ?? ''), clock) : String(length ?? '');
}

/** With dates, a bare number counts minutes. */
function enteredLength({ clock }: Editing, form: FormData, name: string): Quantity {
  const text = entered(form, name) || '0';
  return (clock ? typedLength(text, 'min', '') : readValue(text)) as Quantity;
}

function matrixFields(editing: Editing, field: string) {
  const kinds = kindsBy(editing.instance, field);
  if (kinds.length > MOST_KINDS)
    return html`<p>There are ${kinds.length} kinds, too many to edit here. Use the JSON view in Watch, or the file.</p>`;
  const times = field === 'kind' ? matrixOf(editing.instance)?.times : undefined;
  return html`<div class="matrix"><table aria-label="Changeovers">
    <tr><th scope="col">From ↓ to →</th>${kinds.map((kind) => html`<th scope="col">${kind}</th>`)}</tr>
    ${kinds.map(
      (from, row) =>
        html`<tr><th scope="row">${from}</th>${kinds.map(
          (
            to,
            column,
          ) => html`<td><input class="field" name="${row}-${column}" aria-label="From ${from} to ${to}"
          autocomplete="off" placeholder=${editing.clock ? '0 min' : '0'} value=${lengthIn(editing, times?.[row]?.[column])}></td>`,
        )}</tr>`,
    )}
  </table></div>`;
}

export const changeover: Editor = {
  title: 'Changeover',
  about: 'The time that a machine needs between one job and the next.',
  fields(editing, form) {
    const { instance, dialect, clock } = editing;
    const matrix = matrixOf(instance);
    const by = form ? entered(form, 'by') : matrix ? 'kind' : '';
    const columns = ['kind', ...extrasOf(instance).map((name) => EXTRA + name)].filter((field) => {
      const { length } = kindsBy(instance, field);
      return (field === 'kind' && matrix) || (length > 1 && length <= MOST_KINDS);
    });
    const options = columns.map((field): [string, string] => [
      field,
      dialect.titleOf(instance, field),
    ]);
    const length = matrix ? '' : lengthIn(editing, instance.changeover as Quantity | undefined);
    const single = input('Time between jobs', 'length', length, {
      example: clock ? '15 min' : '1',
    });
    return html`${by ? '' : single}
      ${columns.length ? menu('It depends on', 'by', [['', 'Nothing'], ...options], matrix ? 'kind' : '') : ''}
      ${by ? keyed(by, matrixFields(editing, by)) : ''}`;
  },
  applied(editing, form) {
    const { instance } = editing;
    const by = entered(form, 'by');
    if (!by) return { ...instance, changeover: enteredLength(editing, form, 'length') };
    const kinds = kindsBy(instance, by);
    if (kinds.length > MOST_KINDS) return instance;
    const times = kinds.map((_, row) =>
      kinds.map((_, column) => enteredLength(editing, form, `${row}-${column}`)),
    );
    const matrix = by === 'kind' && matrixOf(instance);
    if (matrix) return { ...instance, changeover: { ...matrix, times } };
    const jobs = instance.jobs?.map((job, item) => ({
      ...job,
      kind: cellText(instance, { item }, by) || NO_KIND,
    }));
    return { ...instance, jobs, changeover: { kinds, times } };
  },
  removed: ({ instance }) => withField(instance, 'changeover', undefined),
};
