/** The instance's name, which a click makes editable. */
import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { withField } from '../session/edits';
import { SessionView } from '../views/common/session-view';
import { controls } from '../views/common/styles';

@customElement('slotwise-title')
export class Title extends SessionView {
  static override styles = [
    controls,
    css`
      h1 { display: flex; margin-left: -7px; font-size: 15px; font-weight: 400; }
      button { display: block; min-width: 0; min-height: 32px; padding: 0 6px; overflow: hidden; border-color: transparent; color: var(--muted); font-weight: 400; text-overflow: ellipsis; white-space: nowrap; }
      input.field { width: min(100%, 360px); min-height: 32px; padding: 0 6px; }
    `,
  ];

  @state() private editing = false;

  private get name(): string {
    return String(this.session.state.instance.name || '');
  }

  private async begin(): Promise<void> {
    this.editing = true;
    await this.updateComplete;
    this.renderRoot.querySelector('input')?.select();
    this.renderRoot.querySelector('input')?.focus();
  }

  private finish(text: string): void {
    if (!this.editing) return;
    this.editing = false;
    const { session } = this;
    if (text !== this.name)
      session.edit(withField(session.state.instance, 'name', text || undefined));
  }

  private async key(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || !/^(Enter|Escape)$/.test(event.key)) return;
    event.preventDefault();
    this.finish(
      event.key === 'Enter' ? (event.target as HTMLInputElement).value.trim() : this.name,
    );
    await this.updateComplete;
    this.renderRoot.querySelector('button')?.focus();
  }

  protected override render() {
    const field = html`<input class="field" aria-label="Title" value=${this.name} @keydown=${this.key}
      @blur=${(event: Event) => this.finish((event.target as HTMLInputElement).value.trim())}>`;
    const button = html`<button title="Rename" @click=${this.begin}>${this.name || 'Untitled'}</button>`;
    return html`<h1>${this.editing ? field : button}</h1>`;
  }
}
