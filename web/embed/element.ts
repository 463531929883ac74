/** `<slot-wise>`: the solver inside somebody else's page. */

import { html, nothing, type PropertyValues } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { styleMap } from 'lit/directives/style-map.js';
import { releaseWorkers } from '../engine/pool';
import type { ExampleRequest } from '../examples/load';
import { loadExample } from '../examples/load';
import { SlotwiseError } from '../library/index';
import { Session } from '../session/session';
import type { State } from '../session/state';
import { messageOf } from '../support/errors';
import { RESTYLED } from '../views/common/theme';
import { PANELS, type Panel, type Workbench } from '../views/workbench';
import { choicesIn, viewIn } from './attributes';
import { inBackground } from './background';
import { announcer } from './events';
import { HostScheme } from './host-scheme';
import { keepTurn } from './kept-turn';
import { takeKey, takeTouch } from './keys';
import { WithProperties } from './properties';
import { type Opened, openContent, openExample, openFragment, openLink, openUrl } from './source';
import { elementStyles, PLACEHOLDER } from './styles';
import { readingIn, TABLE_ATTRIBUTES, withAttributes } from './table-attributes';

const SOURCES = ['src', 'link', 'example', ...TABLE_ATTRIBUTES] as const;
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
export class SlotWise extends WithProperties {
  static override styles = elementStyles;

  /** Whether it is to be solved: it has come into view, or had its turn in the background. */
  @state() private wanted = false;
  /** Whether there is something to show, and so no more need to keep room for it. */
  @state() private ready = false;
  @state() private doubt = '';
  @state() private session?: Session;
  @state() private failure = '';
  @query('slotwise-workbench') private workbench!: Workbench | null;
  private readonly page = new HostScheme(this);
  private painted = '';
  private starts = 0;
  private seen = false;
  /** Announces a result that was found in the background, once the element comes into view. */
  private held?: () => void;
  private endTurn?: () => void;
  /** What was on show when the element left the page, in case it is only being moved. */
  private parked?: State;

  private readonly observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.page.look();
      this.seen = true;
      this.wanted = true;
      this.release();
    },
    { rootMargin: '200px' },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    connected++;
    this.observer.observe(this);
    inBackground(async () => {
      if (this.wanted || !this.isConnected) return;
      this.wanted = true;
      await new Promise<void>((resolve) => {
        this.endTurn = resolve;
      });
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.starts++;
    this.parked = this.session?.state;
    this.session?.close();
    this.session = undefined;
    this.seen = false;
    this.wanted = false;
    this.held = undefined;
    if (--connected === 0) releaseWorkers();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const any = (names: readonly string[]) => names.some((name) => changed.has(name));
    if (any([...SOURCES, ...CHOICES])) this.parked = undefined;
    if (!this.wanted) return;
    if (any(['wanted', ...SOURCES, ...CHOICES]) || (!this.session && any(['mode', 'step'])))
      void this.begin();
    else if (any(['mode', 'step']))
      void this.attempt(() => this.session?.look({ step: null, ...viewIn(this) }));
  }

  protected override firstUpdated(): void {
    queueMicrotask(this.page.look);
  }

  protected override updated(): void {
    if (this.ready || this.failure) this.endTurn?.();
    const look = `${this.scheme} ${this.height}`;
    if (this.session && this.painted !== look) dispatchEvent(new Event(RESTYLED));
    this.painted = look;
  }

  private get scheme(): string {
    return ['light', 'dark', 'system'].find((each) => each === this.theme) ?? this.page.scheme;
  }

  private release(): void {
    const { held, seen } = this;
    if (!seen) return;
    this.held = undefined;
    held?.();
  }

  private async attempt(action: () => unknown): Promise<void> {
    try {
      this.failure = '';
      await action();
    } catch (error) {
      this.failure = withAttributes(messageOf(error));
    }
  }

  private async open(): Promise<Opened> {
    await documentRead();
    const inline = this.querySelector('script')?.textContent;
    const reading = readingIn(this);
    if (this.link)
      return (await openFragment(this.link.replace(/^[^#]*/, ''), reading)) ?? openLink(this.link);
    if (this.src) return openUrl(this.src, reading);
    if (this.example) return openExample(this.example);
    if (inline) return openContent(inline, reading);
    throw new SlotwiseError(
      'This element has no instance. Give it src, link or example, or put JSON in a script inside it. Some site generators drop such a script; link works in all of them.',
    );
  }

  private begin(): Promise<void> {
    const start = ++this.starts;
    return this.attempt(async () => {
      const { state, notes, doubt }: Opened = this.parked
        ? { state: this.parked, notes: [], doubt: this.doubt }
        : await this.open();
      if (start !== this.starts) return;
      this.session?.close();
      this.session = new Session(
        this.parked ?? { ...state, ...choicesIn(this), ...viewIn(this) },
        notes.map(withAttributes),
      );
      this.doubt = withAttributes(doubt ?? '');
      keepTurn(this.session);
      this.follow(this.session);
    });
  }

  private follow(session: Session): void {
    this.ready = false;
    this.held = undefined;
    session.addEventListener('change', () => {
      this.ready ||= Boolean(session.outcome.playback?.result) || !session.outcome.activity;
    });
    session.addEventListener('solved', (event) => {
      this.held = () => announcer(this, 'slotwise-result')(event);
      this.release();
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
    const room = Number.parseFloat(this.height ?? '');
    const classes = {
      sealed: true,
      fixed: room > 0,
      [this.scheme]: true,
      waiting: !this.ready && !failure,
    };
    return html`${this.page.probe()}<div class=${classMap(classes)} lang="en" tabindex="-1" style=${styleMap({ '--room': room > 0 ? `${room}px` : null })}
      @keydown=${(event: KeyboardEvent) => takeKey(event, this.workbench)} @pointermove=${takeTouch}>
      <p class="note bad" role="alert" ?hidden=${!failure}>${failure && `Slotwise cannot show this. ${failure}`}</p>
      <p class="note" ?hidden=${!this.doubt}>${this.doubt}</p>
      ${session ? workbench : failure ? nothing : PLACEHOLDER}
    </div>`;
  }
}
