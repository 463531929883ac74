/** The result in figures: value, proven bound, the gap as a bar, guarantee and time. Fires `stop`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Limits } from '../../results/gap';
import { closeness, floorText, gapText, meets } from '../../results/gap';
import type { Playback } from '../../results/playback';
import {
  boundText,
  countsJobs,
  gridText,
  minimises,
  OBJECTIVES,
  secondsText,
  valueText,
} from '../../results/wording';
import type { Outcome } from '../../session/solving';
import { controls } from '../common/styles';
import { View } from '../common/view';

const TICK_MS = 200;

@customElement('slotwise-score')
export class Scoreboard extends View {
  static override styles = [
    controls,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: start; gap: 6px 24px; min-height: 56px; }
      .name { color: var(--muted); font-size: 14px; white-space: nowrap; }
      .big { font-size: 26px; font-weight: 700; line-height: 1.2; letter-spacing: -0.01em; font-variant-numeric: tabular-nums; }
      .gap { flex: 1 1 190px; }
      .bar { position: relative; height: 10px; margin-top: 5px; border-radius: 5px; background: var(--rule); }
      .fill { height: 100%; border-radius: 5px; background: var(--good); transition: width 0.3s; }
      .mark { position: absolute; top: -3px; width: 2px; height: 16px; margin-left: -1px; background: var(--ink); }
      .floor { position: relative; width: max-content; height: 18px; margin-top: 3px; color: var(--muted); font-size: 12px; }
      .time { min-width: 70px; text-align: right; font-variant-numeric: tabular-nums; }
      .time b { display: block; padding-top: 2px; font-weight: 600; }
      .time button { min-height: 30px; margin-top: 2px; border-color: var(--bad); color: var(--bad); }
      @media (prefers-reduced-motion: reduce) { .fill { transition: none; } }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) limits: Limits | null = null;
  @property({ attribute: false }) activity: Outcome['activity'] = null;
  @property({ attribute: false }) began = 0;
  @property({ type: Boolean }) hideOptimum = false;
  @state() private elapsed = 0;
  private timer?: ReturnType<typeof setInterval>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('activity') && !changed.has('began')) return;
    clearInterval(this.timer);
    this.elapsed = 0;
    if (this.activity !== 'solving') return;
    this.timer = setInterval(() => {
      this.elapsed = (performance.now() - this.began) / 1000;
    }, TICK_MS);
  }

  private gap(value: number | null, bound: number | null, proven: boolean) {
    const { problem, result, clock } = this.playback;
    const least = minimises(problem.objective);
    const known = value !== null && bound !== null;
    const waiting = this.activity
      ? 'Looking for a bound…'
      : value === null
        ? ''
        : 'No bound is proven';
    const floor = result?.guarantee ? floorText(result.guarantee, least) : '';
    const mark = 100 / (result?.guarantee?.ratio ?? 1);
    return html`<div class="gap">
      <p class="name">${known ? gapText(value, bound, least, proven) + gridText(result, clock) : waiting}&nbsp;</p>
      <div class="bar">
        <div class="fill" style="width: ${known ? 100 * closeness(value, bound, least) : 0}%"></div>
        ${floor ? html`<div class="mark" style="left: ${mark}%"></div>` : nothing}
      </div>
      <p class="floor" style="left: ${mark}%; transform: translateX(-${mark}%)">${floor}</p>
    </div>`;
  }

  private time() {
    const { result } = this.playback;
    // A solve that ends at once never flashes a button.
    if (this.elapsed > 0)
      return html`<p class="name">Solving, ${this.elapsed.toFixed(1)} s</p>
        <button @click=${() => this.emit('stop')}>Stop</button>`;
    if (!result) return nothing;
    return html`<p class="name">${result.stopped ? 'Stopped after' : 'Solved in'}</p><b>${secondsText(result.seconds)}</b>`;
  }

  protected override render() {
    const { problem, clock, result } = this.playback;
    const value = result?.value ?? null;
    const bound = this.limits?.bound ?? null;
    const proven = meets(this.limits?.value ?? null, bound);
    // The label beside it already says "machines".
    const text = (amount: number | null, write = valueText) =>
      amount === null ? '–' : write(amount, problem, clock).replace(/ machines?$/, '');
    const limit = minimises(problem.objective) ? 'Best is at least' : 'Best is at most';
    const quantity = countsJobs(problem)
      ? 'Finished on time'
      : OBJECTIVES[problem.objective].quantity;
    const best = html`<div><p class="name">${proven ? 'Best possible' : limit}</p><p class="big bound">${text(bound, proven ? valueText : boundText)}</p></div>
      ${this.gap(value, bound, proven)}`;
    return html`<div><p class="name">${quantity}</p>
        <p class="big value">${result?.status === 'infeasible' ? 'No schedule' : text(value)}</p></div>
      ${this.hideOptimum ? html`<p class="gap name">The optimum is hidden.</p>` : best}
      <div class="time">${this.time()}</div>`;
  }
}
