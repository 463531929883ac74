/** The Compare mode: every algorithm that applies, as a chart and a table, and two timelines. */
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Result } from '../engine/types';
import { COMPARISON_SECONDS, Comparison } from '../results/comparison';
import { HEADINGS, type Row, tableOf } from '../results/comparison-table';
import { Playback } from '../results/playback';
import type { State } from '../session/state';
import { cached } from '../support/collections';
import { controls, tables } from './common/styles';
import { textOf, View } from './common/view';
import './timeline/timeline';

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
  private comparison!: Comparison;
  private compared?: State;
  private stopper?: AbortController;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
  }

  private stop(): void {
    this.stopper?.abort();
  }

  private start(): void {
    this.stop();
    const { instance, seed, epsilon } = this.state;
    this.compared = this.state;
    this.stopper = new AbortController();
    this.comparison = new Comparison(instance);
    // A fault in the instance is already on show beside its cell.
    this.comparison
      .run({ seed, epsilon, signal: this.stopper.signal }, () => this.requestUpdate())
      .catch(() => {});
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    const inputs = ['instance', 'seed', 'epsilon'] as const;
    if (inputs.some((key) => this.compared?.[key] !== this.state[key])) this.start();
  }

  private row(row: Row) {
    const name = html`<th scope="row">${row.algorithm.title}</th>`;
    if ('note' in row) return html`<tr>${name}<td colspan="5" class="hint">${row.note}</td></tr>`;
    const { value, bar, ratio, guarantee, time, best } = row.cells;
    return html`<tr class=${best ? 'best' : ''}>
      ${name}
      <td class="number value">${value}</td>
      <td class="chart"><div class="bar" role="img" aria-label="${Math.floor(bar.share * 100)}%">
        <div style="width: ${bar.share * 100}%"></div>
        ${bar.mark ? html`<i style="left: ${bar.mark * 100}%"></i>` : nothing}
      </div></td>
      <td class="number">${ratio}</td>
      <td>${guarantee}</td>
      <td class="number">${time}</td>
    </tr>`;
  }

  private side(index: number, solved: Row[], fallback?: Row) {
    const row = solved.find(({ algorithm }) => algorithm.id === this.sides[index]) ?? fallback;
    if (!row?.result || 'note' in row) return nothing;
    const label = index === 0 ? 'First timeline' : 'Second timeline';
    return html`<div class="stack">
      <div class="row">
        <select class="grow" aria-label=${label} @change=${(event: Event) => {
          this.sides = Object.assign([...this.sides], { [index]: textOf(event) });
        }}>
          ${solved.map((each) => html`<option value=${each.algorithm.id} .selected=${live(each === row)}>${each.algorithm.title}</option>`)}
        </select>
        <b>${row.cells.value}</b>
      </div>
      <slotwise-timeline .playback=${playbackOf(row.result, this.playback)} label=${label}></slotwise-timeline>
    </div>`;
  }

  protected override render() {
    const { comparison, playback } = this;
    const { rows, limit, finished } = tableOf(comparison, playback.problem, playback.clock);
    const solved = rows.filter((row) => 'cells' in row);
    const first = solved.find(
      ({ algorithm }) => algorithm.id === this.state.algorithm && algorithm.objective,
    );
    const headings = Object.entries(HEADINGS).map(
      ([column, title]) =>
        html`<th scope="col" class=${['value', 'ratio', 'time'].includes(column) ? 'number' : ''}>${title}</th>`,
    );
    return html`<div class="stack">
      <div class="row top">
        <p class="grow" role="status">
          ${limit ? html`${limit.words} <b>${limit.figure}</b>.` : ''}
          <span class="hint">${finished} of ${rows.length} algorithms have run, for at most ${COMPARISON_SECONDS} s each.</span>
        </p>
        <button @click=${comparison.done ? this.start : this.stop}>${comparison.done ? 'Run again' : 'Stop'}</button>
      </div>
      <div class="scrolls" tabindex="0" role="group" aria-label="Comparison: rows"><table aria-label="Comparison">
        <thead><tr>${headings}</tr></thead>
        <tbody>${rows.map((row) => this.row(row))}</tbody>
      </table></div>
      <div class="pair">${this.side(0, solved, first ?? solved[1])}${this.side(1, solved, solved[0])}</div>
    </div>`;
  }
}
