/** The instance as JSON text. What is typed takes effect as soon as it is valid. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { instanceToJson } from '../../formats/export';
import { type Instance, parse } from '../../library/index';
import { problemOf } from '../../session/solving';
import { messageOf } from '../../support/errors';
import { controls } from '../common/styles';
import { textOf, View } from '../common/view';

const PAUSE_MS = 400;
/** A browser takes seconds to lay out a longer text in one box. */
const MOST_LETTERS = 200_000;

/** Fires `rewrite` with a valid instance. */
@customElement('slotwise-json-editor')
export class JsonEditor extends View {
  static override styles = [
    controls,
    css`
      textarea {
        display: block; width: 100%; height: var(--table-height, 420px); padding: 8px; resize: vertical; white-space: pre;
        font: 12.5px/1.5 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
      }
    `,
  ];

  @property({ attribute: false }) instance!: Instance;
  @state() private text = '';
  @state() private fault = '';
  private sent?: Instance;
  private gesture = {};
  private timer?: ReturnType<typeof setTimeout>;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('instance') || this.instance === this.sent) return;
    clearTimeout(this.timer);
    this.text = instanceToJson(this.instance);
    this.fault = '';
    this.sent = undefined;
    this.gesture = {};
  }

  private async send(): Promise<void> {
    const { text } = this;
    try {
      const { instance } = await parse(text);
      await problemOf(instance);
      if (text !== this.text) return;
      this.fault = '';
      this.sent = instance;
      this.emit('rewrite', { instance, gesture: this.gesture });
    } catch (error) {
      if (text === this.text) this.fault = messageOf(error);
    }
  }

  private type(event: Event): void {
    this.text = textOf(event);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), PAUSE_MS);
  }

  protected override render() {
    if (this.text.length > MOST_LETTERS && !this.sent && !this.fault)
      return html`<p class="note">This instance is too long to edit as text here. Use the table, or export it as JSON, edit the file and open it again.</p>`;
    return html`<div class="stack">
      <textarea class="field" aria-label="The instance as JSON" spellcheck="false" wrap="off" aria-invalid=${this.fault !== ''}
        .value=${live(this.text)} @input=${this.type}></textarea>
      ${this.fault ? html`<p class="note bad" role="alert">${this.fault}</p>` : nothing}
    </div>`;
  }
}
