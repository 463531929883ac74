/** The reason for the current step, and the controls that move through the steps. Fires `seek`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { filledIn } from '../../formats/objective-facts';
import { OBJECTIVES } from '../../formats/objectives';
import type { Playback } from '../../results/playback';
import { itemsOf, nameOf } from '../../results/problem';
import { jobsOf } from '../../results/replay';
import { counted, exact, noScheduleText, valueText } from '../../results/wording';
import { cached } from '../../support/collections';
import { codeLine } from '../algorithm/pseudocode';
import { icon } from '../common/icons';
import { controls } from '../common/styles';
import { textOf, View } from '../common/view';

const SPEEDS = [0.5, 1, 2, 4, 16, 64, 512];
const STEP_MS = 1500;
const SHORTEST_TICK_MS = 50;
const NO_LINE = 'The line of pseudocode shows here.';

function summary({ problem, result, clock, final, steps }: Playback): string {
  if (!result) return 'No result yet.';
  if (result.value === null) return noScheduleText(result);
  const sentence = filledIn(OBJECTIVES[problem.objective].summary, {
    placed: exact(final.placed.size),
    all: counted(itemsOf(problem).length, problem.objective === 'matching' ? 'edge' : 'job'),
    value: valueText(result.value, problem, clock),
  });
  return `${sentence}.${steps.length ? ' Press Play to see how, step by step.' : ''}`;
}

const longest = (texts: string[]) => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

const longestSentence = cached((playback: Playback) =>
  longest([summary(playback), ...playback.steps.map(({ reason }) => reason)]),
);

@customElement('slotwise-player')
export class Player extends View {
  static override styles = [
    controls,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; container-type: inline-size; }
      /* An unseen copy of the longest text sets the height, so that nothing moves from step to step. */
      [data-longest] { position: relative; }
      [data-longest]::before { content: attr(data-longest) ' mmmm'; display: block; visibility: hidden; }
      [data-longest] > span { position: absolute; inset: 0; display: grid; align-content: center; padding: inherit; }
      .reason {
        min-height: 58px; padding: 7px 14px; border-radius: 8px;
        background: var(--accent-wash); font-size: var(--sentence-size, 15.5px); line-height: 1.38;
      }
      .line { display: var(--current-line, none); margin-top: -6px; padding: 2px 11px; border-left: 3px solid var(--accent); color: var(--muted); font-size: 13.5px; line-height: 1.3; }
      .line.idle { border-color: var(--rule); }
      button { width: 36px; padding: 0; }
      .play { width: 88px; }
      .play .icon { fill: currentColor; }
      input {
        flex: 1; min-width: 70px; height: 28px; margin: 0 4px; border-radius: 4px; appearance: none; cursor: pointer;
        background: linear-gradient(to right, var(--accent) var(--played), var(--edge) 0) center / 100% 4px no-repeat;
      }
      input::-webkit-slider-thumb { width: 16px; height: 16px; border-radius: 50%; background: var(--accent); appearance: none; }
      input::-moz-range-thumb { width: 16px; height: 16px; border: 0; border-radius: 50%; background: var(--accent); }
      input:disabled { --accent: var(--edge); cursor: default; }
      @media (forced-colors: active) { input, input::-webkit-slider-thumb { appearance: auto; } }
      .count { min-width: 88px; color: var(--muted); font-size: 14px; font-variant-numeric: tabular-nums; }
      @container (max-width: 540px) {
        /* The picture, Play and the sentence come first, to share a phone's screen. */
        .player { display: contents; }
        .reason { order: 1; margin-top: -4px; padding: 5px 10px; font-size: 14.5px; line-height: 1.3; }
        .line, .scrub { order: 2; }
        .row { gap: 6px; }
        .play { flex: 1; }
        .count { text-align: right; }
      }
      .scrub { flex-grow: 1; flex-wrap: nowrap; }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) position: number | null = null;
  /** The algorithm's lines. The current one is shown where `--current-line` is `block`. */
  @property({ attribute: false }) pseudocode?: string[];
  @state() private playing = false;
  @state() private speed = 1;
  private timer?: ReturnType<typeof setTimeout>;

  /** The result stands one place after the last step. */
  private get end(): number {
    return this.playback.steps.length + 1;
  }

  private get at(): number {
    return Math.min(this.position ?? this.end, this.end);
  }

  private seek(to: number): void {
    if (this.end > 1) this.emit('seek', to >= this.end ? null : Math.max(0, to));
  }

  private jump(to: number): void {
    this.playing = false;
    this.seek(to);
  }

  stepBy(count: number): void {
    this.jump(this.at + count);
  }

  toggle(): void {
    this.playing = !this.playing && this.end > 1;
    if (this.playing) this.seek(this.at === this.end ? 0 : this.at + 1);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('playback') || (changed.has('position') && this.at === this.end))
      this.playing = false;
  }

  protected override updated(): void {
    clearTimeout(this.timer);
    if (!this.playing) return;
    const pause = Math.max((this.at === 0 ? STEP_MS / 2 : STEP_MS) / this.speed, SHORTEST_TICK_MS);
    const stride = Math.max(1, Math.round((pause * this.speed) / STEP_MS));
    this.timer = setTimeout(() => this.seek(this.at + stride), pause);
  }

  private reason() {
    const { playback, at } = this;
    const step = playback.steps[at - 1];
    if (!step) return at === this.end ? summary(playback) : 'The start: nothing is decided yet.';
    const [job, other] = jobsOf(step);
    const name = job === undefined || other !== undefined ? '' : nameOf(playback.problem, job);
    // A name that is a number cannot be told from the sentence's other numbers.
    const exactly = name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    const found =
      /\p{L}/u.test(name) &&
      new RegExp(`(?<![\\p{L}\\d])${exactly}(?![\\p{L}\\d])`, 'u').exec(step.reason);
    if (!found) return step.reason;
    return html`${step.reason.slice(0, found.index)}<b>${name}</b>${step.reason.slice(found.index + name.length)}`;
  }

  private line() {
    const { pseudocode, playback } = this;
    if (!pseudocode || playback.steps.length === 0) return nothing;
    const line = pseudocode[playback.steps[this.at - 1]?.line ?? -1];
    return html`<p class="line ${line ? '' : 'idle'}" data-longest=${longest([NO_LINE, ...pseudocode])}
      ><span><span>${line ? codeLine(line) : NO_LINE}</span></span></p>`;
  }

  protected override render() {
    const { at, end, playing } = this;
    const place =
      at === end ? 'Result' : at === 0 ? 'Start' : `Step ${exact(at)} of ${exact(end - 1)}`;
    const button = (name: Parameters<typeof icon>[0], label: string, to: number) => {
      const idle = end === 1 || to === at || to < 0 || to > end;
      return html`<button aria-label=${label} title=${label} aria-disabled=${idle}
        @click=${() => this.jump(to)}>${icon(name)}</button>`;
    };
    return html`<p class="reason" role="status" aria-live=${playing && this.speed > 1 ? 'off' : 'polite'}
        data-longest=${longestSentence(this.playback)}><span><span>${this.reason()}</span></span></p>
      ${this.line()}
      <div class="row player" role="group" aria-label="Player">
        <div class="row">
        ${button('first', 'Go to the start', 0)} ${button('back', 'Previous step', at - 1)}
        <button class="play ${end > 1 ? 'primary' : ''}" aria-disabled=${end === 1} @click=${this.toggle}>
          ${icon(playing ? 'pause' : 'play')}${playing ? 'Pause' : 'Play'}
        </button>
        ${button('forward', 'Next step', at + 1)} ${button('last', 'Go to the result', end)}
        </div>
        <div class="row scrub">
          <input type="range" aria-label="Step" aria-valuetext=${place} min="0" max=${end} .value=${live(String(at))}
            style="--played: ${(100 * at) / end}%" ?disabled=${end === 1} @input=${(event: Event) => this.jump(Number(textOf(event)))}>
          <span class="count">${place}</span>
          <select aria-label="Speed" @change=${(event: Event) => {
            this.speed = Number(textOf(event));
          }}>
            ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === this.speed}>${speed}×</option>`)}
          </select>
        </div>
      </div>`;
  }
}
