/** One sentence on how the table was read, with the way to read it otherwise. */
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { goalInWords } from '../formats/goal-words';
import { SessionView } from '../views/common/session-view';
import { controls } from '../views/common/styles';

/** Fires `change-reading`. It shows nothing for an instance that did not come from a table. */
@customElement('slotwise-reading')
export class Reading extends SessionView {
  static override styles = [controls, css`button.link { margin-left: 4px; font-size: inherit; }`];

  protected override render() {
    const { table, instance } = this.session.state;
    if (!table) return nothing;
    return html`<p class="hint">Read ${table.understood.about}; ${goalInWords(instance)}.
      <button class="link" @click=${() => this.emit('change-reading')}>Change columns</button></p>`;
  }
}
