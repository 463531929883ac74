/** Tells whether the page around an element is light or dark, by the colour of its text there. */
import { css, html, type ReactiveController, type ReactiveControllerHost } from 'lit';
import type { Scheme } from '../picture/palette';

/** The probe inherits the page's text colour, and its transition reports a change from any cause. */
export const probeStyles = css`
  :host { color: inherit; }
  .probe { position: absolute; transition: color 1ms; }
`;

/** From 0 to 1. Mixing a colour with itself brings it from any notation into sRGB. */
function brightnessOf(probe: HTMLElement): number {
  const { color } = getComputedStyle(probe);
  probe.style.outlineColor = `color-mix(in srgb, ${color}, ${color})`;
  const mixed = getComputedStyle(probe).outlineColor;
  const [red = 0, green = 0, blue = 0] = mixed.match(/-?[\d.]+(e-\d+)?/g)?.map(Number) ?? [];
  return (0.299 * red + 0.587 * green + 0.114 * blue) / (mixed.startsWith('rgb') ? 255 : 1);
}

export class HostScheme implements ReactiveController {
  private onScreen: Scheme = 'light';
  private printing = false;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  get scheme(): Scheme {
    return this.printing ? 'light' : this.onScreen;
  }

  /** The host renders this at the top of its shadow root. */
  probe() {
    return html`<span class="probe" @transitionend=${this.look}></span>`;
  }

  hostConnected(): void {
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, this.print);
  }

  hostDisconnected(): void {
    for (const type of ['beforeprint', 'afterprint']) removeEventListener(type, this.print);
  }

  /** A hidden element has no transitions, so its host also calls this when it comes into view. */
  readonly look = (): void => {
    const probe = this.host.shadowRoot?.querySelector<HTMLElement>('.probe');
    const scheme = probe && brightnessOf(probe) > 0.5 ? 'dark' : 'light';
    if (scheme === this.onScreen) return;
    this.onScreen = scheme;
    this.host.requestUpdate();
  };

  private readonly print = ({ type }: Event): void => {
    this.printing = type === 'beforeprint';
    this.host.requestUpdate();
  };
}
