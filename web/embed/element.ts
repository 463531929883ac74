/** `<slot-wise>`: the solver inside somebody else's page. docs/embedding.md lists its attributes. */

import { css, html, LitElement, type PropertyValues, unsafeCSS } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { releaseWorkers } from '../engine/pool';
import type { ExampleRequest } from '../examples/load';
import { loadExample } from '../examples/load';
import { SlotwiseError } from '../library/index';
import { Session } from '../session/session';
import type { State } from '../session/state';
import { messageOf } from '../support/errors';
import { controls } from '../views/common/styles';
import { schemeRules, themeRules } from '../views/common/theme';
import { PANELS, type Panel } from '../views/workbench';
import { choicesIn, viewIn } from './attributes';
import { announcer } from './events';
import { keepTurn } from './kept-turn';
import { type Opened, openContent, openExample, openFragment, openLink, openUrl } from './source';

const SOURCES = ['src', 'link', 'example'] as const;
const CHOICES = [
  'algorithm',
  'params',
  'seed',
  'epsilon',
  'timeLimit',
  'exercise',
  'optimum',
] as const;

let connected = 0;

const documentRead = () =>
  document.readyState === 'loading' &&
  new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));

@customElement('slot-wise')
export class SlotWise extends LitElement {
  static override styles = [
    controls,
    css`
      :host { margin: 1em 0; }
      /* Nothing is inherited from the host page, however it sets it. */
      .sealed {
        all: initial; display: block; direction: ltr; color: var(--ink); font-size: 15px; line-height: 1.45;
        --timeline-height: 440px; --table-height: 300px;
      }
      ${unsafeCSS(themeRules('.sealed'))}
      ${unsafeCSS(schemeRules('.light', 'light'))}
      ${unsafeCSS(schemeRules('.dark', 'dark'))}
      .waiting { display: grid; place-items: center; min-height: 420px; border: 1px solid var(--rule); border-radius: 12px; background: var(--surface); }
      .note { margin-bottom: 8px; }
    `,
  ];

  @property() src?: string;
  @property() link?: string;
  @property() example?: string;
  @property() algorithm?: string;
  @property() params?: string;
  @property() seed?: string;
  @property() epsilon?: string;
  @property({ attribute: 'time-limit' }) timeLimit?: string;
  @property() mode?: string;
  @property() step?: string;
  @property() exercise?: string;
  @property() optimum?: string;
  @property() theme?: string;
  @property() panels?: string;
  @state() private seen = false;
  @state() private session?: Session;
  @state() private failure = '';
  private starts = 0;
  /** What was on show when the element left the page, in case it is only being moved. */
  private parked?: State;

  private readonly observer = new IntersectionObserver(
    (entries) => {
      this.seen ||= entries.some(({ isIntersecting }) => isIntersecting);
    },
    { rootMargin: '200px' },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    connected++;
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.starts++;
    this.parked = this.session?.state;
    this.session?.close();
    this.session = undefined;
    this.seen = false;
    if (--connected === 0) releaseWorkers();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const any = (names: readonly string[]) => names.some((name) => changed.has(name));
    if (any([...SOURCES, ...CHOICES])) this.parked = undefined;
    if (!this.seen) return;
    if (any(['seen', ...SOURCES, ...CHOICES]) || (!this.session && any(['mode', 'step'])))
      void this.start();
    else if (any(['mode', 'step']))
      void this.attempt(() => this.session?.look({ step: null, ...viewIn(this) }));
  }

  private async attempt(action: () => unknown): Promise<void> {
    try {
      this.failure = '';
      await action();
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  private async open(): Promise<Opened> {
    await documentRead();
    const inline = this.querySelector('script')?.textContent;
    if (this.link)
      return (await openFragment(this.link.replace(/^[^#]*/, ''))) ?? openLink(this.link);
    if (this.src) return openUrl(this.src);
    if (this.example) return openExample(this.example);
    if (inline) return openContent(inline);
    throw new SlotwiseError(
      'This element has no instance. Give it src, link or example, or put JSON in a script inside it.',
    );
  }

  private start(): Promise<void> {
    const start = ++this.starts;
    return this.attempt(async () => {
      const { state, notes } = this.parked ? { state: this.parked, notes: [] } : await this.open();
      if (start !== this.starts) return;
      this.session?.close();
      this.session = new Session(
        this.parked ?? { ...state, ...choicesIn(this), ...viewIn(this) },
        notes,
      );
      keepTurn(this.session);
      this.session.addEventListener('solved', announcer(this, 'slotwise-result'));
    });
  }

  private readonly openText = ({ detail }: CustomEvent<string>) =>
    this.attempt(async () => {
      const { state, notes } = await openContent(detail);
      await this.session?.open(state.instance, { notes });
    });

  private readonly openExample = ({ detail }: CustomEvent<ExampleRequest>) =>
    this.attempt(async () => {
      const { instance, algorithm } = await loadExample(detail);
      await this.session?.open(instance, { algorithm });
    });

  /** A key that was used in here must not also turn the host's slides. */
  private keepKey(event: KeyboardEvent): void {
    const inField = (event.composedPath()[0] as Element).matches('input, textarea, select');
    const presses = event.key === ' ' || event.key === 'Enter';
    const plain = !event.ctrlKey && !event.metaKey && !/^(Tab|Escape)$/.test(event.key);
    if (event.defaultPrevented || presses || (inField && plain)) event.stopPropagation();
  }

  protected override render() {
    const { session, failure } = this;
    const named = (this.panels ?? (session?.state.mode === 'plan' ? 'problem' : 'algorithm')).split(
      /[\s,]+/,
    );
    const panels: Panel[] = PANELS.filter(
      (panel) => named.includes(panel) || named.includes('all'),
    );
    const workbench = html`<slotwise-workbench embedded .session=${session} .panels=${panels} @open-text=${this.openText}
      @example=${this.openExample} @score=${announcer(this, 'slotwise-score')}></slotwise-workbench>`;
    return html`<div class="sealed ${this.theme === 'light' || this.theme === 'dark' ? this.theme : ''}" lang="en" @keydown=${this.keepKey}>
      <p class="note bad" role="alert" ?hidden=${!failure}>${failure && `Slotwise cannot show this. ${failure}`}</p>
      ${session ? keyed(this.theme, workbench) : html`<p class="waiting hint" ?hidden=${Boolean(failure)}>Slotwise is loading…</p>`}
    </div>`;
  }
}
