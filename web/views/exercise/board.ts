/** Machine lanes above a row for each job, with blocks to drag or move by key. Fires `move`. */
import { scaleLinear } from 'd3-scale';
import { css, html } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { ticksOf } from '../../picture/axis';
import { closedOn, within } from '../../results/calendar';
import type { Playback } from '../../results/playback';
import { hasDueDates, machineName, nameOf } from '../../results/problem';
import { timeText } from '../../results/wording';
import { pointIn } from '../common/pointer';
import { controls } from '../common/styles';
import { jobVariable } from '../common/theme';
import { View } from '../common/view';
import { boardRange, endAt, Grid, levelsOf, type Position, piecesAt } from './placing';

const ROW = 32;
const GAP = 6;
const MOST_CLOSED = 400;
const HELP =
  'Left and right move it, with Shift to the next edge. Up and down choose the machine. Enter places it or takes it off.';

export interface Move {
  job: number;
  to: Position;
}

@customElement('slotwise-board')
export class Board extends View {
  static override styles = [
    controls,
    css`
      :host { --names: min(96px, 24%); padding: 20px 10px 0 var(--names); font-size: 13px; user-select: none; -webkit-user-select: none; }
      .area { position: relative; }
      .area > * { position: absolute; }
      .tick { top: 0; bottom: 0; border-left: 1px solid var(--rule); }
      .tick span { position: absolute; top: -20px; transform: translateX(-50%); color: var(--muted); font-size: 12px; white-space: nowrap; }
      .lane { left: 0; right: 0; border-radius: 6px; background: var(--sunken); }
      .closed { background: repeating-linear-gradient(135deg, var(--edge) 0 1px, transparent 1px 7px); }
      .pause { z-index: 1; height: ${ROW - 6}px; background: color-mix(in srgb, var(--sunken) 80%, transparent); pointer-events: none; }
      .due { z-index: 1; width: 9px; height: 9px; background: var(--ink); transform: translate(-50%, -50%) rotate(45deg); pointer-events: none; }
      .name { right: calc(100% + 8px); width: 88px; max-width: 27%; overflow: hidden; line-height: ${ROW}px; text-overflow: ellipsis; white-space: nowrap; }
      .machine { font-weight: 700; }
      .window { height: 12px; border: solid var(--colour); border-width: 0 2px; background: linear-gradient(var(--colour) 0 0) center / 100% 2px no-repeat; }
      .endless { border-right: 0; }
      .block, .block:hover {
        display: block; min-width: 8px; height: ${ROW - 6}px; min-height: 0; padding: 0 2px; overflow: hidden; border: 1px solid var(--colour); border-radius: 6px;
        background: color-mix(in srgb, var(--colour) 18%, var(--surface)); font-size: 12px; text-overflow: ellipsis; white-space: nowrap; cursor: grab; touch-action: none;
      }
      .placed, .placed:hover { border-color: var(--surface); background: var(--colour); color: var(--on-accent); font-weight: 600; }
    `,
  ];

  @property({ attribute: false }) playback!: Playback;
  @property({ attribute: false }) positions: Position[] = [];
  @state() private dragged: (Move & { x: number; moved: boolean }) | null = null;
  @query('.area') private area!: HTMLElement;

  /** The ticks go by the board's width, which is known only once it is in place. */
  protected override firstUpdated(): void {
    queueMicrotask(() => this.requestUpdate());
  }

  private get grid(): Grid {
    const { problem, extent } = this.playback;
    return new Grid(problem, boardRange(problem, extent));
  }

  /** Where the number of machines is the goal, there is always one more to open. */
  private get laneCount(): number {
    const used = Math.max(-1, ...this.positions.map(({ machine }) => machine ?? -1)) + 1;
    return this.playback.problem.machines.length || used + 1;
  }

  /** The top of each lane, and last the top of the job rows. It stands still during a drag. */
  private laneTops(levels: number[]): number[] {
    const tops = [0];
    for (let lane = 0; lane < this.laneCount; lane++) {
      const own = levels.filter((_, job) => this.positions[job]?.machine === lane);
      tops.push((tops[lane] ?? 0) + (Math.max(0, ...own) + 1) * ROW + GAP);
    }
    return tops;
  }

  private grab(event: PointerEvent, job: number): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const { x } = pointIn(this.area, event);
    this.dragged = { job, to: this.positions[job] as Position, x, moved: false };
  }

  private pull(event: PointerEvent): void {
    const { dragged, grid, positions } = this;
    if (!dragged) return;
    const { x, y } = pointIn(this.area, event);
    const perPixel = (grid.range[1] - grid.range[0]) / this.area.offsetWidth;
    const lane = this.laneTops(levelsOf(this.playback.problem, positions)).findIndex(
      (top) => top > y,
    );
    const from = positions[dragged.job] as Position;
    const at = {
      machine: lane < 0 ? null : Math.max(0, lane - 1),
      start: from.start + (x - dragged.x) * perPixel,
    };
    const moved = dragged.moved || Math.abs(x - dragged.x) > 3 || at.machine !== from.machine;
    if (moved)
      this.dragged = {
        ...dragged,
        moved,
        to: grid.snapped(positions, dragged.job, at, 6 * perPixel),
      };
  }

  private letGo(): void {
    const { dragged } = this;
    this.dragged = null;
    if (dragged?.moved) this.emit<Move>('move', { job: dragged.job, to: dragged.to });
    else if (dragged) this.flip(dragged.job);
  }

  private flip(job: number): void {
    const { machine, start } = this.positions[job] as Position;
    const home = this.playback.problem.jobs[job]?.windows[0]?.machine ?? 0;
    this.emit<Move>('move', { job, to: { machine: machine === null ? home : null, start } });
  }

  private key(event: KeyboardEvent, job: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!across && !down) return;
    event.preventDefault();
    const { machine, start } = this.positions[job] as Position;
    const lane = Math.max(0, (machine ?? this.laneCount) + (down ?? 0));
    const to = across
      ? this.grid.nudged(this.positions, job, across, event.shiftKey)
      : { machine: lane >= this.laneCount ? null : lane, start };
    this.emit<Move>('move', { job, to });
  }

  protected override render() {
    const { problem, clock } = this.playback;
    const { range } = this.grid;
    const x = scaleLinear(range, [0, 100]);
    const stretch = (from: number, to: number) => `left: ${x(from)}%; width: ${x(to) - x(from)}%`;
    const due = hasDueDates(problem.objective);
    const levels = levelsOf(problem, this.positions);
    const tops = this.laneTops(levels);
    const rowTop = (job: number) => (tops.at(-1) ?? 0) + GAP + job * ROW;
    const ticks = ticksOf(range, Math.max(this.clientWidth - 200, 160), clock, problem.step);

    const lanes = tops.slice(0, -1).map(
      (
        top,
        lane,
      ) => html`<div class="lane" style="top: ${top}px; height: ${(tops[lane + 1] ?? 0) - top - GAP}px"></div>
        ${within(closedOn(problem, lane), range)
          .slice(0, MOST_CLOSED)
          .map(
            ([from, to]) =>
              html`<div class="closed" style="top: ${top}px; height: ${(tops[lane + 1] ?? 0) - top - GAP}px; ${stretch(from, to)}"></div>`,
          )}
        <div class="name machine" style="top: ${top}px">${machineName(problem, lane)}</div>`,
    );
    const rows = problem.jobs.map(({ windows }, job) => {
      const held = this.dragged?.job === job && this.dragged.moved ? this.dragged.to : null;
      const at = held ?? (this.positions[job] as Position);
      const end = endAt(problem, job, at);
      const pieces = piecesAt(problem, job, at);
      const top =
        at.machine === null
          ? rowTop(job)
          : (tops[at.machine] ?? 0) + (held ? 0 : (levels[job] ?? 0) * ROW);
      const where = at.machine === null ? 'not placed' : `on ${machineName(problem, at.machine)}`;
      const label = `${nameOf(problem, job)}, ${where}, from ${timeText(at.start, clock)} to ${timeText(end, clock)}`;
      const colour = `--colour: ${jobVariable(job)}`;
      return html`<div class="name" style="top: ${rowTop(job)}px">${nameOf(problem, job)}</div>
        ${windows.map(
          ({
            release,
            deadline,
          }) => html`<div class="window ${deadline === null || due ? 'endless' : ''}"
            style="${colour}; top: ${rowTop(job) + ROW / 2 - 6}px; ${stretch(release, deadline ?? range[1])}"></div>
            <div class="due" ?hidden=${!due || deadline === null} style="top: ${rowTop(job) + ROW / 2}px; left: ${x(deadline ?? 0)}%"></div>`,
        )}
        ${pieces
          .slice(1)
          .map(
            ([resumes], before) =>
              html`<div class="pause" style="top: ${top + 3}px; ${stretch(pieces[before]?.[1] ?? resumes, resumes)}"></div>`,
          )}
        <button class="block ${at.machine === null ? '' : 'placed'}" title=${label} aria-label=${label} aria-description=${HELP}
          style="${colour}; top: ${top + 3}px; ${stretch(at.start, end)}"
          @pointerdown=${(event: PointerEvent) => this.grab(event, job)} @pointermove=${this.pull} @pointerup=${this.letGo}
          @pointercancel=${() => {
            this.dragged = null;
          }}
          @click=${(event: MouseEvent) => event.detail === 0 && this.flip(job)}
          @keydown=${(event: KeyboardEvent) => this.key(event, job)}>${nameOf(problem, job)}</button>`;
    });
    return html`<div class="area" role="group" aria-label="Your schedule" style="height: ${rowTop(problem.jobs.length)}px">
      ${lanes}
      ${ticks.map(({ time, label }) => html`<div class="tick" style="left: ${x(time)}%" aria-hidden="true"><span>${label}</span></div>`)}
      ${rows}
    </div>`;
  }
}
