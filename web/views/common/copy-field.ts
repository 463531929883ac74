/** Text to copy, with a button that says when it has. */
import { css, html } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { controls } from './styles';
import { View } from './view';

@customElement('slotwise-copy-field')
export class CopyField extends View {
  static override styles = [
    controls,
    css`
      .row { flex-wrap: nowrap; align-items: start; }
      textarea { height: 92px; padding: 8px 10px; font: 12.5px/1.4 ui-monospace, monospace; word-break: break-all; resize: vertical; }
      button { flex: none; width: 84px; }
    `,
  ];

  @property() label = '';
  @property() text = '';
  @state() private copied: string | null = null;
  @query('textarea') private field!: HTMLTextAreaElement;

  private async copy(): Promise<void> {
    this.field.select();
    try {
      await navigator.clipboard.writeText(this.text);
    } catch {
      // There is no clipboard API over plain http. If this fails too, the text stays selected.
      if (!document.execCommand('copy')) return;
    }
    this.copied = this.text;
  }

  protected override render() {
    return html`<div class="row">
      <textarea class="field grow" readonly aria-label=${this.label} .value=${this.text} @focus=${() => this.field.select()}></textarea>
      <button class="primary" aria-live="polite" @click=${this.copy}>${this.copied === this.text ? 'Copied' : 'Copy'}</button>
    </div>`;
  }
}
