/** The timeline, the sentence and the pseudocode on the whole screen, in large type. Fires `seek` and `dismiss`. */
import { css, html, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { AlgorithmInfo } from '../../engine/types';
import type { Playback } from '../../results/playback';
import { pseudocode, pseudocodeStyles } from '../algorithm/pseudocode';
import { icon } from '../common/icons';
import { controls } from '../common/styles';
import { View } from '../common/view';
import '../timeline/timeline';
import type { Player } from './player';
import './player';

/** The slide is laid out at no less than this size, and magnified to fill the screen. */
const SLIDE = { width: 900, height: 560 };

/** Clickers send one pair of these or another. */
const STRIDES: Record<string, number> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: -Infinity,
  End: Infinity,
};

@customElement('slotwise-present')
export class Present extends View {
  static override styles = [
    controls,
    pseudocodeStyles,
    css`
      :host { display: contents; }
      dialog { width: 100%; max-width: none; height: 100%; max-height: none; margin: 0; padding: 0; border: 0; color: inherit; }
      .screen { width: 100%; height: 100%; overflow: hidden; outline: 0; background: var(--surface); }
      .slide {
        display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) 28%; gap: 8px 20px; padding: 10px 20px 12px;
        transform-origin: 0 0; --current-line: none; --timeline-cap: 100cqh; --timeline-height: 100cqh; --timeline-tools: none; --sentence-size: 19px;
      }
      .top, slotwise-player { grid-column: 1 / -1; }
      .top { flex-wrap: nowrap; }
      h2 { overflow: hidden; font-size: 18px; text-overflow: ellipsis; white-space: nowrap; }
      h2 span { color: var(--muted); font-weight: 400; }
      .picture { container-type: size; }
      .lines { position: relative; margin: 0 -6px; padding: 0 6px; overflow: hidden auto; scrollbar-width: thin; }
      .code { font-size: 15px; }
      .code li { padding-block: 3px; }
      .narrow { grid-template-columns: minmax(0, 1fr); padding-inline: 10px; --current-line: block; --sentence-size: 16px; }
      .narrow .lines { display: none; }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) position: number | null = null;
  @property({ attribute: false }) algorithm?: AlgorithmInfo;
  @property() name = '';
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('.screen') private screen!: HTMLElement;
  @query('slotwise-player') private player!: Player;
  private readonly refresh = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('resize', this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('resize', this.refresh);
  }

  protected override firstUpdated(): void {
    this.dialog.showModal();
    this.screen.focus();
    // Where the whole screen is refused, as in most frames, the dialog fills the window.
    this.screen.requestFullscreen?.().catch(() => {});
  }

  protected override updated(): void {
    const lit = this.renderRoot.querySelector<HTMLElement>('[aria-current]');
    const lines = lit?.closest('.lines');
    if (lit && lines) lines.scrollTop = lit.offsetTop - (lines.clientHeight - lit.offsetHeight) / 2;
  }

  /** Heard before the timeline and the host's slides, which would use the same keys. */
  private readonly keys = {
    capture: true,
    handleEvent: (event: KeyboardEvent) => {
      const target = event.composedPath()[0] as Element;
      const stride = STRIDES[event.key];
      event.stopPropagation();
      // A clicker's key for starting a slide show would reload the page.
      if (event.key === 'F5') event.preventDefault();
      const own =
        target.matches(event.key === ' ' ? 'button, select' : 'select') &&
        !event.key.startsWith('Page');
      if (!stride || own || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.player.stepBy(stride);
    },
  };

  private async leave(): Promise<void> {
    if (this.screen.matches(':fullscreen')) await document.exitFullscreen();
    this.dialog.close();
  }

  protected override render() {
    const { playback, position, algorithm, name } = this;
    const scale = Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height));
    const line = playback.steps[(position ?? 0) - 1]?.line ?? null;
    return html`<dialog aria-labelledby="title" @close=${() => this.emit('dismiss')} @keydown=${this.keys}>
      <div class="screen" tabindex="-1" @fullscreenchange=${() => this.screen.matches(':fullscreen') || this.dialog.close()}>
        <div class="slide ${innerWidth < 700 ? 'narrow' : ''}" style="width: ${100 / scale}%; height: ${100 / scale}%; transform: scale(${scale})">
          <div class="row top">
            <h2 id="title" class="grow">${algorithm?.title ?? 'Slotwise'}${name ? html` <span>· ${name}</span>` : nothing}</h2>
            <button class="quiet" aria-label="Stop presenting" title="Stop presenting (Esc)" @click=${this.leave}>${icon('close')}</button>
          </div>
          <div class="picture"><slotwise-timeline .playback=${playback} .position=${position}></slotwise-timeline></div>
          <div class="lines" tabindex="0" role="group" aria-label="Pseudocode">${algorithm ? pseudocode(algorithm, line) : nothing}</div>
          <slotwise-player .playback=${playback} .position=${position} .pseudocode=${algorithm?.pseudocode} @seek=${this.relay}></slotwise-player>
        </div>
      </div>
    </dialog>`;
  }
}
