/** The picture of one frame, with zoom, pan and windows that can be dragged. Fires `window-edit`. */
import { type CSSResultGroup, css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { type Layout, layOut, type Pane, type Viewpoint } from '../../picture/layout';
import { draw, plotEdges, wholeRange } from '../../picture/scene';
import type { Picture } from '../../picture/shapes';
import type { Playback, Range } from '../../results/playback';
import type { WindowEdit } from '../../results/problem';
import { jobsOf } from '../../results/replay';
import { clamp } from '../../support/numbers';
import { paletteOf } from '../common/theme';
import { measure } from './canvas';
import { Painter } from './painter';
import { within, zoomed } from './zooming';
import './schedule-table';
import { icon } from '../common/icons';
import { pointIn } from '../common/pointer';
import { controls } from '../common/styles';
import { View } from '../common/view';
import { type Handlers, KEYS_HELP, type Surface, TimelineInput } from './timeline-input';

@customElement('slotwise-timeline')
export class Timeline extends View implements Surface {
  static override styles: CSSResultGroup = [
    controls,
    css`
      :host { position: relative; }
      .ruler { position: absolute; width: 0; height: min(var(--timeline-height, 520px), var(--timeline-cap, 9999px)); visibility: hidden; }
      .rulers { position: absolute; width: 0; height: 0; overflow: hidden; }
      .picture { position: relative; touch-action: pan-y pinch-zoom; user-select: none; -webkit-user-select: none; }
      canvas { display: block; width: 100%; height: 100%; }
      /* Paper has another width, and nothing is drawn again for it. */
      @media print { canvas { object-fit: contain; } }
      .pane {
        position: absolute; left: 0; right: 0; overflow: hidden auto; border-radius: 6px;
        scrollbar-width: thin; scrollbar-color: var(--faint) transparent; touch-action: pan-y pinch-zoom;
      }
      .tip {
        position: absolute; z-index: 2; width: max-content; max-width: min(320px, 70%); padding: 5px 9px;
        border-radius: 6px; background: var(--ink); color: var(--surface); font-size: 12.5px;
        pointer-events: none; overflow-wrap: anywhere;
      }
      .tools { display: var(--timeline-tools, flex); flex-wrap: nowrap; gap: 2px; margin-top: 4px; color: var(--muted); }
      .tools button { flex: none; }
      .tools p { font-size: 12.5px; line-height: 1.15; }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) position: number | null = null;
  @property({ type: Boolean }) editable = false;
  @property() label = 'Timeline';
  @state() selected: Surface['selected'] = null;
  @state() draft: WindowEdit | null = null;
  @state() protected view: Range | null = null;
  @state() private asTable = false;
  @state() protected said = '';
  @query('canvas') private canvas?: HTMLCanvasElement;
  @query('.ruler') private ruler?: HTMLElement;
  @query('.lanes') protected lanes?: HTMLElement;
  @query('.rows') private rows?: HTMLElement;
  @query('.tip') private tip?: HTMLElement;
  protected layout!: Layout;
  private readonly painter = new Painter(this);
  protected readonly input: Handlers = new TimelineInput(this);

  protected get frame() {
    return this.playback.frameAt(this.position);
  }

  protected get whole(): Range {
    return wholeRange(this.playback, this.frame);
  }

  /** Whether only a part of the time is in view. */
  private get zoomed(): boolean {
    const [range, whole] = [this.range, this.whole];
    return range[0] > whole[0] || range[1] < whole[1];
  }

  get range(): Range {
    return (this.view && within(this.view, this.whole)) ?? this.whole;
  }

  get plot() {
    return plotEdges(this.playback.problem, this.clientWidth, measure);
  }

  pointAt(event: MouseEvent) {
    const { x, y } = pointIn(this.canvas ?? this, event);
    const spot = this.painter.picture?.spots.findLast(
      (spot) => x >= spot.x && x <= spot.x + spot.w && y >= spot.y && y <= spot.y + spot.h,
    );
    return { x, y, spot };
  }

  show(range: Range | null): void {
    this.view = range && within(range, this.whole);
  }

  zoom(factor: number, anchor = 0.5): void {
    const finest = Math.max(this.playback.problem.step, (this.whole[1] - this.whole[0]) * 1e-7);
    this.show(zoomed(this.range, factor, anchor, finest));
  }

  reveal(index: number, pane: 'lanes' | 'rows' = 'rows'): void {
    const { rowHeight, height } = this.layout[pane];
    const [element, top] = [this[pane], index * rowHeight];
    if (element && (top < element.scrollTop || top + rowHeight > element.scrollTop + height + 1))
      element.scrollTop = top - (height - rowHeight) / 2;
  }

  hover(tip: { x: number; y: number; text: string } | null, cursor: string): void {
    if (!this.tip?.parentElement) return;
    this.tip.parentElement.style.cursor = cursor;
    this.tip.hidden = !tip;
    if (!tip) return;
    this.tip.textContent = tip.text;
    const { offsetWidth: width, offsetHeight: height } = this.tip;
    this.tip.style.left = `${clamp(tip.x - width / 2, 0, this.clientWidth - width)}px`;
    this.tip.style.top = `${tip.y - height - 18}px`;
  }

  announce(text: string): void {
    this.said = text;
  }

  commit(draft: WindowEdit): void {
    this.emit('window-edit', draft);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('playback');
    if ((before && before.problem !== this.playback.problem) || !this.editable) this.draft = null;
    this.layout = this.layOut(this.ruler?.offsetHeight || 520);
  }

  protected layOut(most: number): Layout {
    return layOut(this.playback, this.frame, most);
  }

  protected draw(view: Viewpoint): Picture {
    return draw(view, paletteOf(this), measure);
  }

  /** The pane that takes keys, and what they do there. */
  protected get keys(): { pane: 'lanes' | 'rows'; help: string } | null {
    return this.editable ? { pane: 'rows', help: KEYS_HELP } : null;
  }

  /** What stands below the picture until there is something to say. */
  protected hint(): string {
    const roomy = this.editable && this.clientWidth > 480;
    return roomy ? 'Drag a window, its ends or a length to change it.' : '';
  }

  /** The room that the owner allows can be measured only once the view is in place. */
  protected override firstUpdated(): void {
    queueMicrotask(() => this.requestUpdate());
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('position')) this.follow();
    const moved = changed.has('position') || changed.has('playback');
    this.repaint(moved ? 'glide' : changed.has('view') || changed.has('draft') ? 'jump' : 'none');
  }

  /** Brings the current step's job, machine and time into view. */
  private follow(): void {
    const jobs = jobsOf(this.frame.step);
    const [job] = jobs;
    if (job === undefined || jobs.length > 3) return;
    this.reveal(job);
    const [run] = this.frame.step?.runs ?? [];
    if (!run) return;
    this.reveal(run.machine, 'lanes');
    const [from, to] = this.range;
    if (run.end < from || run.start > to)
      this.show([run.start - (to - from) / 3, run.start + ((to - from) * 2) / 3]);
  }

  private repaint(change: 'glide' | 'jump' | 'none'): void {
    const width = this.clientWidth;
    if (!this.canvas || width === 0) return;
    const { playback, frame, layout, range, selected, draft } = this;
    const scroll = { lanes: this.lanes?.scrollTop ?? 0, rows: this.rows?.scrollTop ?? 0 };
    const view = { playback, frame, layout, range, selected, draft, width, scroll };
    this.painter.show(this.canvas, this.draw(view), change);
  }

  private pane(name: 'lanes' | 'rows', pane: Pane, label: string) {
    if (pane.count === 0 || pane.height <= 0) return nothing;
    const keys = this.keys?.pane === name && this.keys.help;
    return html`<div class="pane ${name}" tabindex="0" role=${keys ? 'application' : 'group'}
      aria-label=${label} aria-description=${keys || nothing}
      style="top: ${pane.top}px; height: ${pane.height}px"
      @scroll=${() => this.repaint('jump')} @keydown=${keys ? this.input.rowKey : nothing}
      @keyup=${() => {
        if (keys && !this.said) this.said = keys;
      }}
      @blur=${() => {
        this.said = '';
        this.selected = null;
      }}
    ><div style="height: ${Math.floor(pane.count * pane.rowHeight)}px"></div></div>`;
  }

  private picture() {
    const { input, layout } = this;
    const timed = this.playback.problem.objective !== 'matching';
    return html`<div class="picture" style="height: ${layout.height}px"
      @pointerdown=${timed ? input.down : nothing} @pointermove=${input.move} @pointerup=${input.up}
      @pointercancel=${input.cancel} @pointerleave=${() => this.hover(null, '')}
      @wheel=${timed ? input.wheel : nothing} @keydown=${input.viewKey}
    >
      <canvas role="img" aria-label="${this.label}. The button “As a table” gives the same in words."></canvas>
      ${this.pane('lanes', layout.lanes, `${this.label}: machines`)}
      ${this.pane('rows', layout.rows, `${this.label}: jobs`)}
      <div class="tip" hidden></div>
    </div>`;
  }

  protected override render(): unknown {
    const timed = !this.asTable && this.playback.problem.objective !== 'matching';
    const table = html`<slotwise-schedule-table style="height: ${Math.max(this.layout.height, 200)}px"
      .playback=${this.playback} .position=${this.position} .label=${this.label}></slotwise-schedule-table>`;
    return html`<div class="rulers"><div class="ruler"></div></div>
      ${this.asTable ? table : this.picture()}
      <div class="row tools">
        <slot name="legend"></slot>
        <p class="grow"><span aria-live="polite">${this.said}</span>${this.said || !timed ? '' : this.hint()}</p>
        <button class="quiet" aria-label="Zoom out" title="Zoom out" ?hidden=${!timed} aria-disabled=${!this.zoomed}
          @click=${() => this.zoom(1 / 2)}>${icon('minus')}</button>
        <button class="quiet" aria-label="Zoom in" title="Zoom in (or Ctrl and the wheel)" ?hidden=${!timed}
          @click=${() => this.zoom(2)}>${icon('plus')}</button>
        <button class="quiet" ?hidden=${!timed} aria-disabled=${!this.zoomed} @click=${() => this.show(null)}>Fit</button>
        <button class="quiet" aria-pressed=${this.asTable} @click=${() => {
          this.asTable = !this.asTable;
        }}>As a table</button>
        <slot name="tools"></slot>
      </div>`;
  }
}
