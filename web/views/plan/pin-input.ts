/** Turns the pointer and the keys into choosing a plan's jobs and pinning them. Zoom and pan are the timeline's. */
import type { TraceRun } from '../../engine/types';
import { foldOf } from '../../picture/plan/fold';
import { placeText, runsText } from '../../results/plan-words';
import { machineName, nameOf } from '../../results/problem';
import {
  nearestPlacing,
  type Placing,
  placingOf,
  runsOf,
  snappedStart,
} from '../../session/plan/pins';
import { grainOf } from '../timeline/dragging';
import { type Handlers, type Surface, TimelineInput } from '../timeline/timeline-input';

export interface PlanSurface extends Surface {
  readonly pinnable: boolean;
  readonly chosen: number | undefined;
  /** The block in the hand. */
  held: Placing | null;
  timeAt(x: number): number;
  /** `null` below the lanes. */
  laneAt(y: number): number | null;
  choose(job: number | null): void;
  pin(placing: Placing): void;
  unpin(job: number): void;
  bringIntoView(run: Pick<TraceRun, 'machine' | 'start'>): void;
}

export const CHOOSING_HELP = 'The arrows choose a job. Plus and minus zoom.';
export const PINNING_HELP =
  'The arrows choose a job. Enter picks it up, the arrows move it, and Enter pins it there. Delete unpins it.';

const CLICK_PIXELS = 4;
const SNAP_PIXELS = 6;

export class PinInput implements Handlers {
  private readonly viewing: TimelineInput;
  private press: { x: number; y: number; from?: Placing; moved: boolean } | null = null;
  /** Whether the block in the hand was picked up by key. */
  private carrying = false;
  readonly wheel: Handlers['wheel'];
  readonly viewKey: Handlers['viewKey'];

  constructor(private readonly surface: PlanSurface) {
    this.viewing = new TimelineInput(surface);
    ({ wheel: this.wheel, viewKey: this.viewKey } = this.viewing);
  }

  private get grain(): number {
    return grainOf(this.surface.playback, this.viewing.perPixel * 2);
  }

  /** Where the number of machines is the goal, the solver chooses the machine. */
  private get choosesMachine(): boolean {
    return this.surface.playback.problem.objective !== 'machines';
  }

  readonly down = (event: PointerEvent): void => {
    const { surface } = this;
    const { x, y, spot } = surface.pointAt(event);
    if (event.button !== 0 || x > surface.plot.right + 4) return;
    this.cancel();
    // A finger that sweeps over the blocks means to pan, so it moves only the chosen one.
    const grips =
      surface.pinnable && (event.pointerType !== 'touch' || spot?.job === surface.chosen);
    const from = spot?.run && grips ? placingOf(surface.playback, spot.job) : undefined;
    this.press = { x, y, from, moved: false };
    if (spot?.run) surface.choose(spot.job);
    if (from) (event.target as Element).setPointerCapture(event.pointerId);
    else this.viewing.down(event);
  };

  readonly move = (event: PointerEvent): void => {
    const { surface, press } = this;
    const { x, y, spot } = surface.pointAt(event);
    if (!press) {
      const cursor = spot?.run ? (surface.pinnable ? 'grab' : 'pointer') : '';
      surface.hover(spot?.tip ? { x, y, text: spot.tip() } : null, cursor);
      return;
    }
    press.moved ||= Math.hypot(x - press.x, y - press.y) > CLICK_PIXELS;
    if (!press.moved) return;
    if (!press.from) this.viewing.move(event);
    else {
      // Measured along the axis, so that the block keeps its place under the pointer over a fold.
      const fold = foldOf(surface.playback);
      const carried = fold.toTime(
        fold.toAxis(press.from.start) + (x - press.x) * this.viewing.perPixel,
      );
      const text = this.pull(press.from, surface.laneAt(y), carried);
      surface.hover({ x, y, text }, surface.held ? 'grabbing' : 'not-allowed');
    }
  };

  /** Puts the block in the hand as near as it may go, and says where that is. */
  private pull(from: Placing, lane: number | null, start: number): string {
    const { surface } = this;
    const { playback } = surface;
    surface.held = null;
    if (lane === null) return `Drop ${nameOf(playback.problem, from.job)} on a machine to pin it.`;
    const to = { ...from, machine: this.choosesMachine ? lane : from.machine, start };
    to.start = snappedStart(playback, from, to, this.grain, SNAP_PIXELS * this.viewing.perPixel);
    surface.held = nearestPlacing(playback, to) ?? null;
    if (!surface.held) return this.refusal(to);
    const kept = surface.held.start === to.start ? '' : ' (the nearest that is allowed)';
    const note = lane === to.machine ? '' : '. With this goal, the plan chooses the machine';
    return `${runsText(playback, runsOf(playback, surface.held))}${kept}${note}`;
  }

  private refusal({ job, machine }: Placing): string {
    const { problem } = this.surface.playback;
    return `${machineName(problem, machine)} has no time at which ${nameOf(problem, job)} may run.`;
  }

  readonly up = (event?: PointerEvent): void => {
    const { surface, press } = this;
    const { held, playback } = surface;
    this.press = null;
    this.viewing.up();
    if (!press) return;
    if (!press.moved && event && !surface.pointAt(event).spot) surface.choose(null);
    if (!press.from || !held) return;
    const stays = held.machine === press.from.machine && held.start === press.from.start;
    if (stays && playback.final.placed.has(held.job)) surface.held = null;
    else surface.pin(held);
  };

  readonly cancel = (): void => {
    if (this.carrying || this.press?.from) this.surface.held = null;
    this.press = null;
    this.carrying = false;
    this.viewing.cancel();
  };

  readonly rowKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const { surface } = this;
    const { chosen, pinnable, held } = surface;
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0;
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    if ((across || down) && this.carrying && held) this.carry(held, across, down);
    else if (across || down) this.step(across, down);
    else if (event.key === 'Escape') {
      if (!this.carrying && !this.press) surface.choose(null);
      this.cancel();
      surface.announce('');
    } else if (chosen === undefined || !pinnable) return;
    else if (event.key === 'Enter') this.lift(chosen);
    else if (/^(Delete|Backspace)$/.test(event.key)) surface.unpin(chosen);
    else return;
    event.preventDefault();
  };

  /** Chooses the next job on the machine, or the nearest in time on the next machine that has any. */
  private step(across: number, down: number): void {
    const { surface } = this;
    const { playback, chosen = -1 } = surface;
    const firsts = [...playback.final.placed.values()].flatMap((runs) => runs[0] ?? []);
    firsts.sort((a, b) => a.machine - b.machine || a.start - b.start);
    const at = firsts.findIndex(({ job }) => job === chosen);
    const here = firsts[at];
    let next = firsts.find(({ end }) => end > surface.timeAt(surface.plot.left));
    if (here && across) next = firsts[at + across];
    else if (here) {
      const lanes = (run: TraceRun) => (run.machine - here.machine) * down;
      const off = (run: TraceRun) => Math.abs(run.start - here.start);
      next = firsts
        .filter((run) => lanes(run) > 0)
        .sort((a, b) => lanes(a) - lanes(b) || off(a) - off(b))[0];
    }
    if (!next) return;
    surface.choose(next.job);
    const pinned = playback.problem.jobs[next.job]?.pin ? ', pinned' : '';
    surface.announce(
      `${nameOf(playback.problem, next.job)}: ${placeText(playback, next.job)}${pinned}.`,
    );
  }

  private lift(job: number): void {
    const { surface } = this;
    if (this.carrying && surface.held) {
      this.carrying = false;
      surface.pin(surface.held);
    } else this.hold(placingOf(surface.playback, job));
  }

  private carry(held: Placing, across: number, down: number): void {
    const { playback } = this.surface;
    if (across) {
      const start = held.start + across * this.grain;
      this.hold(nearestPlacing(playback, { ...held, start }, held.start));
      return;
    }
    const { length } = playback.problem.machines;
    let placing: Placing | undefined;
    for (
      let machine = held.machine + down;
      !placing && machine >= 0 && machine < length;
      machine += down
    )
      placing = nearestPlacing(playback, { ...held, machine });
    this.hold(placing);
  }

  private hold(placing: Placing | undefined): void {
    const { surface } = this;
    const { playback } = surface;
    if (!placing) {
      surface.announce('It can go no further that way.');
      return;
    }
    this.carrying = true;
    surface.held = placing;
    surface.bringIntoView(placing);
    const where = runsText(playback, runsOf(playback, placing));
    surface.announce(
      `Moving ${nameOf(playback.problem, placing.job)} to ${where}. Enter pins it; Escape puts it back.`,
    );
  }
}
