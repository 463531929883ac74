/** A modal dialog, open for as long as its element is in the page. Fires `dismiss`. */
import { css, html, type TemplateResult } from 'lit';
import { icon } from '../../views/common/icons';
import { View } from '../../views/common/view';

export const dialogStyles = css`
  dialog {
    width: min(var(--width, 560px), 100vw - 20px); max-width: none; max-height: min(860px, 100dvh - 32px); padding: 0;
    border: 1px solid var(--rule); border-radius: 14px; background: var(--surface); color: inherit;
    box-shadow: 0 20px 60px #0004;
  }
  dialog[open] { display: flex; flex-direction: column; }
  dialog::backdrop { background: #10152080; }
  .title { padding: 14px 14px 10px 20px; }
  h2 { font-size: 18px; }
  .content { padding: 4px 20px 20px; overflow: auto; }
`;

export abstract class Dialog extends View {
  private get dialog() {
    return this.renderRoot.querySelector('dialog');
  }

  protected override firstUpdated(): void {
    this.dialog?.showModal();
  }

  /** Closing, unlike taking the element away, gives the focus back to what opened it. */
  protected readonly close = () => this.dialog?.close();

  protected frame(title: string, content: TemplateResult) {
    return html`<dialog aria-labelledby="title" @close=${() => this.emit('dismiss')}
      @mousedown=${(event: Event) => event.target === this.dialog && this.close()}>
      <div class="row title">
        <h2 id="title" class="grow">${title}</h2>
        <button class="quiet" aria-label="Close" @click=${this.close}>${icon('close')}</button>
      </div>
      <div class="content stack">${content}</div>
    </dialog>`;
  }
}
