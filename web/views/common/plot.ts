/** One chart of figures over the steps or over time: value and bound closing in, the search for λ. */
import { scaleLinear } from 'd3-scale';
import { css, html, svg } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Chart, Point } from '../../results/charts';
import { rough, secondsText } from '../../results/wording';
import { controls } from './styles';
import { View } from './view';

const MOST_DOTS = 60;
/** What has been reached is drawn solid, and its limit dashed. */
const LOOKS = new Map(
  Object.entries({ value: 'value', ratio: 'value', bound: 'bound', guarantee: 'bound' }),
);

@customElement('slotwise-plot')
export class Plot extends View {
  static override styles = [
    controls,
    css`
      figure { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 4px 8px; font-size: 12px; color: var(--muted); }
      figcaption { grid-column: 1 / -1; gap: 2px 14px !important; margin-bottom: 4px; font-size: 13px; }
      b { color: var(--ink); font-variant-numeric: tabular-nums; }
      .key { display: inline-block; width: 16px; margin-right: 5px; border-top: 2px solid; vertical-align: middle; }
      .scale { display: flex; justify-content: space-between; }
      .up { flex-direction: column; margin: -7px 0; text-align: right; }
      .along { grid-column: 2; }
      svg { width: 100%; height: 72px; overflow: visible; border: solid var(--rule); border-width: 1px 0; }
      path { fill: none; stroke: currentColor; stroke-width: 2; vector-effect: non-scaling-stroke; }
      .dots { stroke-width: 6; stroke-linecap: round; stroke-dasharray: none !important; }
      .ahead { opacity: 0.2; }
      .line { color: var(--accent); }
      .value { color: var(--good); }
      .bound { border-top-style: dashed; }
      .bound path { stroke-dasharray: 5 3; }
    `,
  ];

  @property({ attribute: false }) chart!: Chart;
  @property({ attribute: false }) position: number | null = null;

  protected override render() {
    const { over, last, series } = this.chart;
    const all = series.flatMap(({ points }) => points);
    const low = all.reduce((least, { y }) => Math.min(least, y), Infinity);
    const high = all.reduce((most, { y }) => Math.max(most, y), -Infinity);
    const x = scaleLinear([0, last || 1], [0, 100]);
    const y = scaleLinear([low, high], [100, 0]);
    const at = (point: Point) => [x(point.x).toFixed(2), y(point.y).toFixed(2)];
    const stairs = (points: Point[]) =>
      points
        .map((point, index) => (index ? `H${at(point).join('V')}` : `M${at(point).join(' ')}`))
        .join('');
    const dots = (points: Point[]) =>
      (points.length > MOST_DOTS ? points.slice(-1) : points)
        .map((point) => `M${at(point).join(' ')}h0.01`)
        .join('');
    const lines = series.map(({ name, points }) => {
      const played = points.filter(({ step }) => step <= (this.position ?? Infinity));
      const now = played.at(-1);
      return {
        name,
        points,
        played,
        text: now ? rough(now.y) : '–',
        look: `line ${LOOKS.get(name) ?? ''}`,
      };
    });
    const words = lines.map(
      ({ name, points }) =>
        `${name} goes from ${rough(points[0]?.y ?? 0)} to ${rough(points.at(-1)?.y ?? 0)}`,
    );
    return html`<figure>
      <figcaption class="row">
        ${lines.map(({ name, text, look }) => html`<span><i class="key ${look}"></i>${name} <b>${text}</b></span>`)}
      </figcaption>
      <div class="scale up" aria-hidden="true"><span>${rough(high)}</span><span>${rough(low)}</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="Over the ${over}, ${words.join(' and ')}.">
        ${lines.map(
          ({ points, played, look }) => svg`<g class=${look}>
            <path class="ahead" d="${stairs(points)}H100" />
            <path d=${stairs(played) + (this.position === null ? 'H100' : '')} />
            <path class="dots" d=${dots(played)} />
          </g>`,
        )}
      </svg>
      <div class="scale along" aria-hidden="true"><span>start</span><span>${over === 'seconds' ? secondsText(last) : `step ${last}`}</span></div>
    </figure>`;
  }
}
