/** Gives the link to the state on show, or a file where a link would be too long. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { instanceToJson } from '../../formats/export';
import { makeLink, SAFE_LINK_LENGTH } from '../../formats/link';
import { exact } from '../../results/wording';
import type { State } from '../../session/state';
import { messageOf } from '../../support/errors';
import { controls } from '../../views/common/styles';
import '../../views/common/copy-field';
import { Dialog, dialogStyles } from './dialog';
import { download } from './download';

@customElement('slotwise-share')
export class ShareDialog extends Dialog {
  static override styles = [controls, dialogStyles, css`label.row { flex-wrap: nowrap; }`];

  @property({ attribute: false }) state!: State;
  /** Where the link is to differ from what is on show. */
  @state() private changes: Partial<State> = {};

  private homework() {
    const { mode, attempt, guesses, hideOptimum } = this.state;
    const option = (label: string, checked: boolean, change: (on: boolean) => Partial<State>) =>
      html`<label class="row"><input type="checkbox" ?checked=${checked} @change=${(
        event: Event,
      ) => {
        this.changes = { ...this.changes, ...change((event.target as HTMLInputElement).checked) };
      }}>${label}</label>`;
    const own = (on: boolean) => ({
      attempt: on ? attempt : undefined,
      guesses: on ? guesses : undefined,
    });
    return html`${attempt || guesses ? option('Include my attempt in Your turn', true, own) : nothing}
      ${mode === 'your-turn' || mode === 'watch' ? option('Hide the optimum, for homework', hideOptimum === true, (on) => ({ hideOptimum: on || undefined })) : nothing}`;
  }

  private fileInstead(why: string) {
    const { instance } = this.state;
    const save = () =>
      download(
        instance,
        'instance.json',
        new Blob([instanceToJson(instance)], { type: 'application/json' }),
      );
    return html`<p class="note">${why}</p><div class="row"><button @click=${save}>Save the instance as a file</button></div>`;
  }

  private content() {
    try {
      const link = makeLink({ ...this.state, ...this.changes }, location.href);
      const long = `This link has ${exact(link.length)} characters. Mail and chat programs may cut it near ${exact(SAFE_LINK_LENGTH)}, so a file is safer.`;
      return html`<p>The link holds the instance, the algorithm with its settings, the mode and the step${this.state.plan ? ', and the plan on show' : ''}. No server sees any of it.</p>
        <slotwise-copy-field label="Link" .text=${link}></slotwise-copy-field>
        ${this.homework()}
        ${link.length > SAFE_LINK_LENGTH ? this.fileInstead(long) : nothing}`;
    } catch (error) {
      return this.fileInstead(messageOf(error));
    }
  }

  protected override render() {
    return this.frame('Share', this.content());
  }
}
