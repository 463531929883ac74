/** What the problem's panel has in every mode. */
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { SlotwiseError } from '../../engine/errors';
import type { Instance, Objective } from '../../engine/types';
import { objectiveOf } from '../../formats/fields';
import { OBJECTIVES } from '../../results/wording';
import { icon } from '../common/icons';
import { textOf } from '../common/view';

export const goalMenu = (instance: Instance, choose: (objective: Objective) => void) =>
  html`<select aria-label="Goal" @change=${(event: Event) => choose(textOf(event) as Objective)}>
    ${Object.entries(OBJECTIVES).map(([id, { goal }]) => html`<option value=${id} .selected=${live(id === objectiveOf(instance))}>${goal}</option>`)}
  </select>`;

export const historyButtons = (
  { canUndo, canRedo }: { canUndo: boolean; canRedo: boolean },
  travel: (way: 'undo' | 'redo') => void,
) => html`
  <button class="quiet" aria-label="Undo" title="Undo (Ctrl+Z)" aria-disabled=${!canUndo} @click=${() => travel('undo')}>${icon('undo')}</button>
  <button class="quiet" aria-label="Redo" title="Redo (Ctrl+Shift+Z)" aria-disabled=${!canRedo} @click=${() => travel('redo')}>${icon('redo')}</button>`;

/** `goToCell` is left out where no table is on show. */
export const faultNote = (fault: SlotwiseError, goToCell?: () => void) =>
  html`<div class="note bad"><p role="alert">${fault.message}</p>
    <button class="link" ?hidden=${!goToCell || fault.place.job === undefined} @click=${goToCell}>Go to the cell</button></div>`;
