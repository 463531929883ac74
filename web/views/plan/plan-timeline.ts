/** The timeline as a plan: folded, a day or a week at a time. Fires `choose-job`, `pin` and `unpin`. */
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { TraceRun } from '../../engine/types';
import type { Viewpoint } from '../../picture/layout';
import { daysOf, foldOf, pagesOf, type Span } from '../../picture/plan/fold';
import { drawPlan, layOutPlan, type Marks, planEdges } from '../../picture/plan/scene';
import { firstAfter } from '../../results/calendar';
import { runsText } from '../../results/plan-words';
import type { Playback, Range } from '../../results/playback';
import { nameOf } from '../../results/problem';
import { freeStarts, type Placing, runsOf } from '../../session/plan/pins';
import { cached } from '../../support/collections';
import { clamp } from '../../support/numbers';
import { icon } from '../common/icons';
import { paletteOf } from '../common/theme';
import { textOf } from '../common/view';
import { measure } from '../timeline/canvas';
import { Timeline } from '../timeline/timeline';
import { CHOOSING_HELP, PINNING_HELP, PinInput, type PlanSurface } from './pin-input';

const SPANS: Record<Span, string> = { day: 'Day', week: 'Week', all: 'All' };
/** The first view is the widest in which the usual block has this many pixels. */
const USUAL_BLOCK = 17;

const runsIn = cached(({ final }: Playback) => {
  const runs = [...final.placed.values()].flat();
  const lengths = runs.map(({ start, end }) => end - start).sort((a, b) => a - b);
  const first = runs.reduce((least, { start }) => Math.min(least, start), Infinity);
  return {
    usual: lengths[lengths.length >> 1] ?? Infinity,
    first: runs.length ? first : -Infinity,
  };
});

@customElement('slotwise-plan-timeline')
export class PlanTimeline extends Timeline implements PlanSurface {
  static override styles = [
    Timeline.styles,
    css`
      .top { justify-content: space-between; gap: 8px 16px; margin-bottom: 8px; }
      .controls { gap: 8px; }
      .pager { flex-wrap: nowrap; gap: 2px; }
      .tools { flex-wrap: wrap; margin: 0 0 -8px; }
      .tools p { flex-basis: 90px; }
    `,
  ];

  @property({ attribute: false }) marks!: Marks;
  @property({ type: Boolean }) pinnable = false;
  /** While a pin is being solved for, its block stays where it was put. */
  @property({ type: Boolean }) waiting = false;
  @state() held: Placing | null = null;
  /** Unset until the reader chooses; `null` after a zoom or a pan. */
  @state() private span?: Span | null;
  /** A time in the day or week on show. */
  @state() private anchor?: number;
  private dropped = false;
  protected override readonly input = new PinInput(this);

  override label = 'Plan';

  /** A block that was picked up by key is put back when the keys go elsewhere. */
  protected override firstUpdated(): void {
    super.firstUpdated();
    this.renderRoot.addEventListener('focusout', ({ target }) => {
      if (target === this.lanes) this.input.cancel();
    });
  }

  get chosen() {
    return this.marks.chosen;
  }

  protected override get whole(): Range {
    return foldOf(this.playback).whole;
  }

  override get plot() {
    return planEdges(this.playback, this.layout, this.clientWidth, measure);
  }

  private pageOf(span: Span) {
    const pages = pagesOf(this.playback, span);
    const at = Math.min(
      firstAfter(pages, this.anchor ?? runsIn(this.playback).first),
      pages.length - 1,
    );
    const range = pages[at]?.map((time) => foldOf(this.playback).toAxis(time)) as Range;
    return { pages, at, range };
  }

  /** Those that differ from one another: a plan of one week has no "All". */
  private get spans(): Span[] {
    const many = (span: Span) => pagesOf(this.playback, span).length > 1;
    return many('week') ? ['day', 'week', 'all'] : many('day') ? ['day', 'week'] : ['all'];
  }

  private get shownSpan(): Span | null {
    const { spans, span } = this;
    if (span === null || (span && spans.includes(span))) return span;
    const roomy = (each: Span) => {
      const [from, to] = this.pageOf(each).range;
      return (runsIn(this.playback).usual / (to - from)) * (this.clientWidth - 70) >= USUAL_BLOCK;
    };
    return (span ? spans.at(-1) : (spans.findLast(roomy) ?? spans[0])) ?? 'all';
  }

  override get range(): Range {
    const span = this.shownSpan;
    return span ? this.pageOf(span).range : super.range;
  }

  override show(range: Range | null): void {
    super.show(range);
    this.span = this.view ? null : 'all';
  }

  timeAt(x: number): number {
    const [{ left, right }, [from, to]] = [this.plot, this.range];
    return foldOf(this.playback).toTime(from + ((x - left) / (right - left)) * (to - from));
  }

  laneAt(y: number): number | null {
    const { top, height, rowHeight, count } = this.layout.lanes;
    if (y > top + height) return null;
    return clamp(Math.floor((y - top + (this.lanes?.scrollTop ?? 0)) / rowHeight), 0, count - 1);
  }

  choose(job: number | null): void {
    this.emit('choose-job', job === null ? null : nameOf(this.playback.problem, job));
  }

  pin(placing: Placing): void {
    const { playback } = this;
    this.dropped = true;
    this.announce(
      `Pinned ${nameOf(playback.problem, placing.job)}: ${runsText(playback, runsOf(playback, placing))}.`,
    );
    this.emit('pin', placing);
  }

  unpin(job: number): void {
    const { problem } = this.playback;
    if (!problem.jobs[job]?.pin) return;
    this.announce(`Unpinned ${nameOf(problem, job)}.`);
    this.emit('unpin', nameOf(problem, job));
  }

  bringIntoView({ machine, start }: Pick<TraceRun, 'machine' | 'start'>): void {
    this.reveal(machine, 'lanes');
    const [[from, to], at] = [this.range, foldOf(this.playback).toAxis(start)];
    if (at >= from && at < to) return;
    if (this.shownSpan) this.anchor = start;
    else this.show([at - (to - from) / 3, at + ((to - from) * 2) / 3]);
  }

  protected override layOut(most: number) {
    return layOutPlan(this.playback, most);
  }

  protected override draw(view: Viewpoint) {
    const { playback, held } = this;
    const roomOn = (machine: number) =>
      freeStarts(playback, held?.job ?? -1, machine).map(
        ({ first, last, length }): Range => [
          first,
          playback.problem.resumable ? last : last + length,
        ],
      );
    const inHand = held ? { job: held.job, runs: runsOf(playback, held), roomOn } : undefined;
    return drawPlan(view, { ...this.marks, held: inHand }, paletteOf(this), measure);
  }

  protected override get keys() {
    return { pane: 'lanes' as const, help: this.pinnable ? PINNING_HELP : CHOOSING_HELP };
  }

  protected override hint() {
    if (!this.pinnable || this.playback.final.placed.size === 0) return '';
    return this.clientWidth > 480 ? 'Drag a block to pin it.' : 'Drag to pin.';
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (this.dropped && !this.waiting && changed.has('marks'))
      [this.held, this.dropped] = [null, false];
    const before = changed.get('playback');
    // A zoomed view stays on its time when an edit folds the axis differently.
    if (before && this.view)
      this.view = this.view.map((at) =>
        foldOf(this.playback).toAxis(foldOf(before).toTime(at)),
      ) as Range;
    if (!changed.has('marks') || changed.get('marks')?.chosen === this.chosen) return;
    const runs = this.playback.final.placed.get(this.chosen ?? -1) ?? [];
    const [from, to] = [this.timeAt(this.plot.left), this.timeAt(this.plot.right)];
    const seen = runs.find(({ start, end }) => end > from && start < to);
    const run = runs[0] ?? this.marks.waiting;
    if (seen) this.reveal(seen.machine, 'lanes');
    else if (run) this.bringIntoView(run);
  }

  private pager() {
    if (daysOf(this.playback).length < 2) return nothing;
    const span = this.shownSpan;
    const { pages = [], at = 0 } = span ? this.pageOf(span) : {};
    const turn = (by: number, word: string) =>
      html`<button class="quiet" aria-label="${word} ${span}" ?hidden=${pages.length < 2} aria-disabled=${!pages[at + by]}
        @click=${() => {
          this.anchor = pages[at + by]?.[0] ?? this.anchor;
        }}>${icon(by < 0 ? 'back' : 'forward')}</button>`;
    const change = (event: Event) => {
      const place = this.playback.final.placed.get(this.chosen ?? -1)?.[0]?.start;
      this.anchor = place ?? (span ? this.anchor : this.timeAt(this.plot.left));
      this.span = textOf(event) as Span;
    };
    return html`<div class="row pager">
      ${turn(-1, 'Previous')}
      <select aria-label="Time on show" @change=${change}>
        <option hidden disabled .selected=${live(!span)}>Zoomed</option>
        ${this.spans.map((each) => html`<option value=${each} .selected=${live(each === span)}>${SPANS[each]}</option>`)}
      </select>
      ${turn(1, 'Next')}
    </div>`;
  }

  protected override render() {
    return html`<div class="row top">
        <slot name="headline"></slot>
        <div class="row controls"><slot name="tools"></slot>${this.pager()}<slot name="print"></slot></div>
      </div>
      ${super.render()}`;
  }
}
