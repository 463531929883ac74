/** The Compare mode: every algorithm that applies, as a chart and a table, and two timelines. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Result } from '../engine/types';
import { COMPARISON_SECONDS, Comparison, type Entry } from '../results/comparison';
import { closeness, meets, tightest } from '../results/gap';
import { Playback } from '../results/playback';
import type { State } from '../session/state';
import { cached } from '../support/collections';
import './timeline/timeline';
import { boundText, guaranteeText, minimises, secondsText, valueText } from '../results/wording';
import { controls, tables } from './common/styles';
import { textOf, View } from './common/view';

const playbackOf = cached(
  (result: Result, { problem, clock }: Playback) => new Playback(problem, clock, result),
);

@customElement('slotwise-compare')
export class Compare extends View {
  static override styles = [
    controls,
    tables,
    css`
      :host { container-type: inline-size; --timeline-height: 400px; }
      .top { min-height: 36px; }
      .chart { width: 30%; min-width: 110px; }
      .bar { position: relative; height: 12px; border-radius: 3px; background: var(--sunken); }
      .bar div { height: 100%; border-radius: 3px; background: var(--accent); }
      .best .bar div { background: var(--good); }
      .best th, .best .value { font-weight: 600; }
      .bar i { position: absolute; top: -3px; width: 2px; height: 18px; margin-left: -1px; background: var(--ink); }
      .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); gap: 16px 28px; margin-top: 8px; }
      .pair .row { flex-wrap: nowrap; }
      .pair b { white-space: nowrap; }
      @container (max-width: 560px) {
        /* Six columns do not fit, so each algorithm takes three short lines. */
        tr { display: grid; grid-template-columns: minmax(0, 1fr) 96px; align-items: center; gap: 2px 12px; padding: 8px 0; border-bottom: 1px solid var(--rule); }
        th, td, .chart { width: auto; padding: 0; border: 0; }
        .number { white-space: normal; }
        td[colspan] { grid-column: 1 / -1; }
        td:nth-child(n + 4) { color: var(--muted); font-size: 13px; }
      }
    `,
  ];

  @property({ attribute: false }) state!: State;
  /** For the problem and its clock. */
  @property({ attribute: false }) playback!: Playback;
  @state() private sides: (string | undefined)[] = [];
  private comparison?: Comparison;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.comparison?.stop();
  }

  private start(): void {
    this.comparison?.stop();
    this.comparison = new Comparison(this.state, () => this.requestUpdate());
  }

  protected override willUpdate(): void {
    const before = this.comparison?.state;
    if ((['instance', 'seed', 'epsilon'] as const).some((key) => before?.[key] !== this.state[key]))
      this.start();
  }

  private text(value: number): string {
    return valueText(value, this.playback.problem, this.playback.clock);
  }

  private row(entry: Entry, best: number | null, bound: number | null) {
    const { algorithm, result, refusal } = entry;
    const name = html`<th scope="row">${algorithm.title}</th>`;
    if (result?.value == null) {
      const waiting =
        this.comparison?.running === entry
          ? 'Running…'
          : this.comparison?.done
            ? 'Not run.'
            : 'Waiting…';
      const failed =
        result?.status === 'infeasible'
          ? 'No schedule can hold every job.'
          : 'Stopped before there was any schedule.';
      return html`<tr>${name}<td colspan="5" class="hint">${refusal ?? (result ? failed : waiting)}</td></tr>`;
    }
    const { value, guarantee, seconds, stopped } = result;
    const least = minimises(this.playback.problem.objective);
    const share = closeness(value, bound ?? best ?? value, least);
    const ratio =
      bound === null || (least && share === 0) ? '–' : (least ? 1 / share : share).toFixed(3);
    return html`<tr class=${meets(value, best) ? 'best' : ''}>
      ${name}
      <td class="number value">${this.text(value)}</td>
      <td class="chart"><div class="bar" role="img" aria-label="${Math.floor(share * 100)}%">
        <div style="width: ${share * 100}%"></div>
        ${guarantee?.ratio && guarantee.ratio > 1 ? html`<i style="left: ${100 / guarantee.ratio}%"></i>` : nothing}
      </div></td>
      <td class="number">${ratio}</td>
      <td>${guaranteeText(guarantee)}</td>
      <td class="number">${secondsText(seconds)}${stopped && algorithm.id !== 'auto' ? ', stopped' : ''}</td>
    </tr>`;
  }

  private side(index: number, solved: Entry[], fallback?: Entry) {
    const entry = solved.find(({ algorithm }) => algorithm.id === this.sides[index]) ?? fallback;
    if (entry?.result?.value == null) return nothing;
    const label = index === 0 ? 'First timeline' : 'Second timeline';
    return html`<div class="stack">
      <div class="row">
        <select class="grow" aria-label=${label} @change=${(event: Event) => {
          this.sides = Object.assign([...this.sides], { [index]: textOf(event) });
        }}>
          ${solved.map((each) => html`<option value=${each.algorithm.id} .selected=${live(each === entry)}>${each.algorithm.title}</option>`)}
        </select>
        <b>${this.text(entry.result.value)}</b>
      </div>
      <slotwise-timeline .playback=${playbackOf(entry.result, this.playback)} label=${label}></slotwise-timeline>
    </div>`;
  }

  protected override render() {
    const { entries = [], done = false } = this.comparison ?? {};
    const { problem } = this.playback;
    const { value: best, bound } = tightest(
      problem,
      entries.map(({ result }) => result),
    );
    const solved = entries.filter(({ result }) => result?.value != null);
    const limit = meets(best, bound)
      ? 'The best possible is'
      : `The best is at ${minimises(problem.objective) ? 'least' : 'most'}`;
    const finished = entries.filter(({ result, refusal }) => result ?? refusal).length;
    const first = solved.find(
      ({ algorithm }) => algorithm.id === this.state.algorithm && algorithm.objective,
    );
    const again = () => {
      this.start();
      this.requestUpdate();
    };
    return html`<div class="stack">
      <div class="row top">
        <p class="grow" role="status">
          ${bound === null ? '' : html`${limit} <b>${meets(best, bound) ? this.text(bound) : boundText(bound, problem, this.playback.clock)}</b>.`}
          <span class="hint">${finished} of ${entries.length} algorithms have run, for at most ${COMPARISON_SECONDS} s each.</span>
        </p>
        <button @click=${done ? again : () => this.comparison?.stop()}>${done ? 'Run again' : 'Stop'}</button>
      </div>
      <div class="scrolls" tabindex="0" role="group" aria-label="Comparison: rows"><table aria-label="Comparison">
        <thead><tr>
          <th scope="col">Algorithm</th><th scope="col" class="number">Value</th>
          <th scope="col">Nearness to the bound</th><th scope="col" class="number">Value ÷ bound</th>
          <th scope="col">Guarantee (the mark)</th><th scope="col" class="number">Time</th>
        </tr></thead>
        <tbody>${entries.map((entry) => this.row(entry, best, bound))}</tbody>
      </table></div>
      <div class="pair">${this.side(0, solved, first ?? solved[1])}${this.side(1, solved, solved[0])}</div>
    </div>`;
  }
}
