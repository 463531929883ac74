/** The code that puts the state on show into another page, with a live preview. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import '../../embed/element';
import { loadTables } from '../../embed/load-tables';
import { elementSnippet, iframeSnippet, type Look, singleFile } from '../../embed/snippets';
import { packLink } from '../../formats/link';
import type { State } from '../../session/state';
import { messageOf } from '../../support/errors';
import { controls } from '../../views/common/styles';
import { textOf } from '../../views/common/view';
import type { Panel } from '../../views/workbench';
import '../../views/common/copy-field';
import { Dialog, dialogStyles } from './dialog';
import { download } from './download';

const WAYS = {
  Element:
    'For any page that allows scripts. The script tag is needed once; in a site generator such as VitePress, it belongs in the layout.',
  Iframe: 'For course systems that strip scripts.',
  'HTML file': 'One file with everything inside. It works from disk, with no network.',
};
const PANEL_NAMES: Record<Panel, string> = {
  problem: 'Job table',
  algorithm: 'Algorithm',
  modes: 'Mode tabs',
};

/** `scripts/site.js` wraps each script in a function under this name, whose text is the script. */
const scriptText = (name: 'slotwisePageScript' | 'slotwiseTablesScript') =>
  `(${Reflect.get(window, name)})()`;

@customElement('slotwise-embed')
export class EmbedDialog extends Dialog {
  static override styles = [
    controls,
    dialogStyles,
    css`
      dialog { --width: 980px; }
      label { display: flex; align-items: center; gap: 6px; min-height: 28px; font-size: 14px; }
      .options { gap: 4px 18px; }
      slot-wise { margin: 0; }
    `,
  ];

  @property({ attribute: false }) state!: State;
  @state() private way: keyof typeof WAYS = 'Element';
  @state() private panels: string[] = ['algorithm'];
  @state() private theme?: string;
  @state() private asJson = false;
  @state() private failure = '';
  private link = '';

  private get look(): Look {
    // A frame cannot see the page around it, and course systems are light.
    const theme = this.theme ?? (this.way === 'Iframe' ? 'light' : '');
    return { panels: this.panels.join(' ') || 'none', theme };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('state')) return;
    if (!this.hasUpdated && this.state.mode === 'plan') this.panels = ['problem'];
    try {
      this.link = packLink(this.state);
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  private async save(): Promise<void> {
    try {
      await loadTables();
      const scripts = [scriptText('slotwiseTablesScript'), scriptText('slotwisePageScript')];
      const page = singleFile(this.state, this.look, scripts);
      download(this.state.instance, 'page.html', new Blob([page], { type: 'text/html' }));
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  private code() {
    if (this.way === 'HTML file')
      return html`<div class="row"><button class="primary" @click=${this.save}>Save the HTML file</button></div>`;
    if (!this.link) return nothing;
    const write: typeof elementSnippet = this.way === 'Element' ? elementSnippet : iframeSnippet;
    return html`<slotwise-copy-field label="Code" .text=${write(this.state, this.look, location.href, this.asJson)}></slotwise-copy-field>`;
  }

  private options() {
    const toggle = (panel: string) => {
      this.panels = Object.keys(PANEL_NAMES).filter(
        (each) => this.panels.includes(each) !== (each === panel),
      );
    };
    const usual = this.way === 'Element' ? "The page's" : "The reader's";
    const themes = { '': usual, light: 'Light', dark: 'Dark' };
    return html`<div class="row options">
      ${Object.entries(PANEL_NAMES).map(
        ([panel, name]) =>
          html`<label><input type="checkbox" .checked=${this.panels.includes(panel)} @change=${() => toggle(panel)}>${name}</label>`,
      )}
      <label>Theme <select @change=${(event: Event) => {
        this.theme = textOf(event);
      }}>${Object.entries(themes).map(([value, name]) => html`<option value=${value} .selected=${value === this.look.theme}>${name}</option>`)}</select></label>
      <label ?hidden=${this.way !== 'Element' || this.state.mode === 'plan'}><input type="checkbox" @change=${() => {
        this.asJson = !this.asJson;
      }}>Instance as JSON, to edit by hand</label>
    </div>`;
  }

  protected override render() {
    // The preview's results are not the page's own.
    const keep = (event: Event) => event.stopPropagation();
    const ways = (Object.keys(WAYS) as (keyof typeof WAYS)[]).map(
      (way) =>
        html`<button class="quiet" aria-pressed=${way === this.way} @click=${() => {
          this.way = way;
        }}>${way}</button>`,
    );
    return this.frame(
      'Embed',
      html`<div class="row" role="group" aria-label="Way to embed">${ways}</div>
        <p class="hint">${WAYS[this.way]}</p>
        ${this.code()} ${this.failure ? html`<p class="note bad" role="alert">${this.failure}</p>` : nothing} ${this.options()}
        <slot-wise ?hidden=${!this.link} link=${this.link} panels=${this.look.panels} theme=${this.look.theme} @slotwise-result=${keep} @slotwise-score=${keep}></slot-wise>`,
    );
  }
}
