/** An example that runs in place in the guide, with its pseudocode beside it. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import '../../views/common/plot';
import { stepCharts } from '../../results/charts';
import { Session } from '../../session/session';
import { stateOf } from '../../session/state';
import { pseudocode, pseudocodeStyles } from '../../views/algorithm/pseudocode';
import { controls } from '../../views/common/styles';
import { View } from '../../views/common/view';
import '../../views/watch/watch';
import { loadExample } from '../../examples/load';
import { messageOf } from '../../support/errors';

@customElement('slotwise-live-example')
export class LiveExample extends View {
  static override styles = [
    controls,
    pseudocodeStyles,
    css`
      :host {
        min-height: 420px; padding: 14px 16px; border: 1px solid var(--rule); border-radius: 12px;
        background: var(--surface); container-type: inline-size; --timeline-height: 400px;
        /* It grows as it starts, and must not push down the section that a link has just led to. */
        overflow-anchor: none;
      }
      .top { gap: 2px 12px; margin-bottom: 12px; font-size: 14px; }
      .top b { flex: 1 1 200px; }
      .parts { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 24px; }
      @container (max-width: 819px) { slotwise-watch { --current-line: block; } }
      @container (max-width: 480px) { slotwise-watch { --timeline-cap: 320px; } }
      @container (min-width: 820px) { .parts { grid-template-columns: minmax(0, 1fr) 240px; } }
    `,
  ];

  @property() example = '';
  @property() algorithm = '';
  @state() private seen = false;
  @state() private session?: Session;
  @state() private failure = '';
  /** A long page starts only the examples that its reader comes to. */
  private readonly observer = new IntersectionObserver((entries) => {
    this.seen ||= entries.some(({ isIntersecting }) => isIntersecting);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.session?.close();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (
      this.seen &&
      this.example &&
      ['seen', 'example', 'algorithm'].some((name) => changed.has(name))
    )
      void this.start();
  }

  private async start(): Promise<void> {
    const { example, algorithm } = this;
    try {
      const loaded = await loadExample({ id: example, algorithm: algorithm || undefined });
      if (example !== this.example || algorithm !== this.algorithm || !this.isConnected) return;
      this.session?.close();
      this.session = new Session(stateOf(loaded.instance, loaded.algorithm));
      this.session.addEventListener('change', () => this.requestUpdate());
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  protected override render() {
    const { session } = this;
    if (!session) return html`<p class="hint">${this.failure || 'The example is loading…'}</p>`;
    const { state, outcome } = session;
    const chosen = outcome.catalogue.find(({ id }) => id === state.algorithm);
    const steps = outcome.playback?.steps ?? [];
    return html`<p class="row top">
        <b>${state.instance.name}${chosen ? html` <span class="hint">· ${chosen.title}</span>` : nothing}</b>
        <a href="index.html#example=${this.example}">Edit this example</a>
      </p>
      <div class="parts">
        <slotwise-watch .outcome=${outcome} .position=${state.step} @stop=${() => session.stop()}
          @choose=${({ detail }: CustomEvent) => session.choose(detail)}
          @seek=${({ detail }: CustomEvent<number | null>) => session.look({ step: detail })}></slotwise-watch>
        <div class="stack">
          ${chosen ? pseudocode(chosen, steps[(state.step ?? 0) - 1]?.line ?? null) : nothing}
          ${stepCharts(steps).map((chart) => html`<slotwise-plot .chart=${chart} .position=${state.step}></slotwise-plot>`)}
        </div>
      </div>`;
  }
}
