/** The mode Break it: the reader's try at a bad instance, then a search for one. Fires `window-edit` and `found`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { type BadCase, breakIt, solve } from '../library/index';
import { Playback } from '../results/playback';
import './common/plot';
import type { Chart } from '../results/charts';
import { type Outcome, problemOf } from '../session/solving';
import type { State } from '../session/state';
import './timeline/timeline';
import { counted, rough } from '../results/wording';
import { messageOf } from '../support/errors';
import { controls, tiles } from './common/styles';
import { View } from './common/view';
import { ratioText } from './exercise/own-bad-case';

function chartOf(records: BadCase[]): Chart {
  const line = (name: string, of: (record: BadCase) => number | null | undefined) => ({
    name,
    points: records.flatMap((record) => {
      const y = of(record);
      return y == null ? [] : { x: record.seconds, y, step: 0 };
    }),
  });
  const promised = records.at(-1)?.guarantee?.ratio;
  const series = [line('ratio', ({ ratio }) => ratio), line('guarantee', () => promised)];
  return {
    over: 'seconds',
    last: records.at(-1)?.seconds ?? 0,
    series: series.filter(({ points }) => points.length > 0),
  };
}

@customElement('slotwise-break-it')
export class BreakIt extends View {
  static override styles = [
    controls,
    tiles,
    css`slotwise-timeline { --timeline-height: 270px; } slotwise-own-bad-case { --timeline-cap: 380px; } .grow { min-width: 200px; }`,
  ];

  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) outcome!: Outcome;
  @state() private records: BadCase[] = [];
  @state() private search: AbortController | null = null;
  @state() private best: Playback | null = null;
  @state() private failure = '';
  private searches = 0;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.forget();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('state') && changed.get('state')?.algorithm !== this.state.algorithm)
      this.forget();
  }

  private forget(): void {
    this.search?.abort();
    this.search = null;
    this.records = [];
    this.best = null;
    this.failure = '';
  }

  private async start(): Promise<void> {
    this.forget();
    const search = new AbortController();
    this.search = search;
    const { algorithm, params, epsilon, seed } = this.state;
    const onProgress = (record: BadCase) => {
      if (this.search === search) this.records = [...this.records, record];
    };
    try {
      const options = {
        params,
        epsilon,
        seed: seed + this.searches++,
        signal: search.signal,
        onProgress,
      };
      const worst = await breakIt(algorithm, options);
      if (worst) {
        onProgress(worst);
        const { instance } = worst;
        const [problem, optimum] = await Promise.all([
          problemOf(instance),
          solve(instance, { algorithm: 'exact' }),
        ]);
        if (this.search !== search) return;
        this.best = new Playback(problem, null, optimum);
        this.emit('found', instance);
      }
    } catch (error) {
      this.failure = messageOf(error);
    }
    if (this.search === search) this.search = null;
  }

  private findings(worst: BadCase) {
    const { guarantee, value, optimum, tried } = worst;
    const { playback, instance } = this.outcome;
    const loaded = this.best && playback?.result && instance === worst.instance;
    const mean = guarantee?.kind === 'expected' ? ', on average over fresh seeds,' : '';
    return html`<dl class="tiles">
        <div><dt>Worst ratio found</dt><dd>${ratioText(worst.ratio)}</dd></div>
        <div><dt>Guarantee</dt><dd>${guarantee?.ratio ? rough(guarantee.ratio) : (guarantee?.text ?? 'none')}</dd></div>
      </dl>
      <slotwise-plot .chart=${chartOf(this.records)}></slotwise-plot>
      ${
        loaded
          ? html`<p class="note plain" role="status">The worst of ${counted(tried, 'instance')} is now loaded. The algorithm gets${mean}
              ${rough(value)} where the best is ${rough(optimum)}.</p>
            <p class="caption">The best possible</p>
            <slotwise-timeline label="The best schedule" .playback=${this.best}></slotwise-timeline>`
          : nothing
      }`;
  }

  protected override render() {
    const { search } = this;
    const chosen = this.outcome.catalogue.find(({ id }) => id === this.state.algorithm);
    if (chosen?.objective === null) {
      return html`<p class="note plain">“${chosen.title}” solves small instances exactly, so none can break it. Choose one of the papers' algorithms.</p>`;
    }
    const worst = this.records.at(-1);
    return html`<div class="stack">
      <p>Try first: change the jobs so that the algorithm falls as far behind the optimum as you can make it.</p>
      <slotwise-own-bad-case .outcome=${this.outcome} ?searched=${worst !== undefined && worst.instance === this.outcome.instance}
        @window-edit=${this.relay}></slotwise-own-bad-case>
      <div class="row">
        <p class="grow">Or search: for five seconds, try thousands of small instances, changing each bit by bit so that this algorithm falls further behind the optimum.</p>
        <button class=${search ? '' : 'primary'} @click=${() => (search ? search.abort() : this.start())}>
          ${search ? 'Stop' : worst ? 'Search again' : 'Search'}
        </button>
      </div>
      ${this.failure ? html`<p class="note bad" role="alert">${this.failure}</p>` : nothing}
      ${worst ? this.findings(worst) : nothing}
    </div>`;
  }
}
