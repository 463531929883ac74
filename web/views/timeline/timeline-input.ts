/** Turns the pointer, the wheel and the keys into zooming, panning and edits of a timeline. */
import type { ProblemWindow } from '../../engine/types';
import { windowText } from '../../picture/rows';
import type { Part, Spot } from '../../picture/shapes';
import type { Playback, Range } from '../../results/playback';
import type { WindowEdit } from '../../results/problem';
import { clamp } from '../../support/numbers';
import { grainOf, partsOf, shifted } from './dragging';

/** What the input needs of the timeline that it serves. */
export interface Surface {
  readonly playback: Playback;
  readonly editable: boolean;
  readonly range: Range;
  readonly plot: { left: number; right: number };
  selected: { job: number; window: number } | null;
  draft: WindowEdit | null;
  pointAt(event: MouseEvent): { x: number; y: number; spot?: Spot };
  show(range: Range | null): void;
  zoom(factor: number, anchor?: number): void;
  reveal(job: number): void;
  hover(tip: { x: number; y: number; text: string } | null, cursor: string): void;
  announce(text: string): void;
  commit(draft: WindowEdit): void;
}

/** What a timeline hands its events to. */
export type Handlers = Pick<
  TimelineInput,
  'down' | 'move' | 'up' | 'cancel' | 'wheel' | 'viewKey' | 'rowKey'
>;

interface Drag {
  x: number;
  range: Range;
  perPixel: number;
  grip?: { job: number; window: number; part: Part; before: ProblemWindow };
}

export const KEYS_HELP =
  'Up and down choose a job; left and right move it; Enter chooses what moves: window, release, deadline or length. Plus and minus zoom; Shift with left and right pans.';

export class TimelineInput {
  private drag: Drag | null = null;
  private part = 0;

  constructor(private readonly surface: Surface) {}

  get perPixel(): number {
    const { range, plot } = this.surface;
    return (range[1] - range[0]) / (plot.right - plot.left);
  }

  private get objective() {
    return this.surface.playback.problem.objective;
  }

  private windowsOf(job: number): ProblemWindow[] {
    const { playback, draft } = this.surface;
    const windows = playback.problem.jobs[job]?.windows ?? [];
    return draft?.job === job ? windows.with(draft.window, draft.changed) : windows;
  }

  private pan(by: number, [from, to] = this.surface.range): void {
    this.surface.show([from + by, to + by]);
  }

  readonly down = (event: PointerEvent): void => {
    const { surface } = this;
    const { x, spot } = surface.pointAt(event);
    if (event.button !== 0 || x > surface.plot.right + 4) return;
    this.drag = { x, range: surface.range, perPixel: this.perPixel };
    const before = spot?.grip && this.windowsOf(spot.job)[spot.grip.window];
    if (surface.editable && spot?.grip && before)
      this.drag.grip = { job: spot.job, ...spot.grip, before };
    surface.selected =
      surface.editable && spot ? { job: spot.job, window: spot.grip?.window ?? 0 } : null;
    (event.target as Element).setPointerCapture(event.pointerId);
  };

  readonly move = (event: PointerEvent): void => {
    const { surface, drag } = this;
    const { x, y, spot } = surface.pointAt(event);
    if (!drag) {
      const part = surface.editable ? spot?.grip?.part : undefined;
      const cursor = part ? (part === 'window' ? 'grab' : 'ew-resize') : '';
      surface.hover(spot?.tip ? { x, y, text: spot.tip() } : null, cursor);
    } else if (drag.grip) {
      const { job, window, part, before } = drag.grip;
      const grain = grainOf(surface.playback, drag.perPixel);
      const shift = Math.round(((x - drag.x) * drag.perPixel) / grain) * grain;
      if (!surface.draft && (shift === 0 || Math.abs(x - drag.x) < 3)) return;
      const changed = shifted(before, part, shift, grain, this.objective);
      surface.draft = { job, window, changed };
      surface.hover(
        { x, y, text: windowText(surface, job, changed) },
        part === 'window' ? 'grabbing' : 'ew-resize',
      );
    } else {
      surface.hover(null, '');
      this.pan((drag.x - x) * drag.perPixel, drag.range);
    }
  };

  readonly up = (): void => {
    const { surface, drag } = this;
    this.drag = null;
    if (drag?.grip && surface.draft) surface.commit(surface.draft);
    surface.hover(null, '');
  };

  readonly cancel = (): void => {
    if (this.drag?.grip) this.surface.draft = null;
    this.drag = null;
    this.surface.hover(null, '');
  };

  /** A plain turn of the wheel is left to scroll the rows and the page. */
  readonly wheel = (event: WheelEvent): void => {
    const { surface } = this;
    const { left, right } = surface.plot;
    const across = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
    if (event.ctrlKey || event.metaKey) {
      const anchor = clamp((surface.pointAt(event).x - left) / (right - left), 0, 1);
      surface.zoom(Math.exp(-clamp(event.deltaY, -60, 60) / 150), anchor);
    } else if (event.shiftKey || Math.abs(across) > Math.abs(event.deltaY))
      this.pan(across * this.perPixel);
    else return;
    event.preventDefault();
  };

  /** Keys that work in any part of the timeline. */
  readonly viewKey = (event: KeyboardEvent): void => {
    const { surface } = this;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const tenth = (surface.range[1] - surface.range[0]) / 10;
    const action = {
      '+': () => surface.zoom(1.5),
      '=': () => surface.zoom(1.5),
      '-': () => surface.zoom(1 / 1.5),
      '0': () => surface.show(null),
      ArrowLeft: () => this.pan(-tenth),
      ArrowRight: () => this.pan(tenth),
      Escape: () => {
        this.cancel();
        surface.selected = null;
      },
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  /** Keys that work on the job rows. */
  readonly rowKey = (event: KeyboardEvent): void => {
    const { editable, selected } = this.surface;
    if (!editable || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const down = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -10,
      PageDown: 10,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (down) this.select(down);
    else if (selected && across) this.nudge(selected, across);
    else if (selected && event.key === 'Enter') this.describe(selected, this.part + 1);
    else return;
    event.preventDefault();
  };

  /** One step goes through a job's alternatives before it leaves the job. */
  private select(by: number): void {
    const { surface } = this;
    const { job, window } = surface.selected ?? { job: -1, window: 0 };
    const last = surface.playback.problem.jobs.length - 1;
    if (last < 0) return;
    const stays = Math.abs(by) === 1 && this.windowsOf(job)[window + by];
    surface.selected = stays
      ? { job, window: window + by }
      : { job: clamp(job + by, 0, last), window: 0 };
    surface.reveal(surface.selected.job);
    this.describe(surface.selected, 0);
  }

  private describe({ job, window }: { job: number; window: number }, part: number): void {
    const chosen = this.windowsOf(job)[window];
    if (!chosen) return;
    const parts = partsOf(chosen, this.objective);
    this.part = part % parts.length;
    this.surface.announce(
      `${windowText(this.surface, job, chosen)}. Left and right move its ${parts[this.part]}.`,
    );
  }

  private nudge({ job, window }: { job: number; window: number }, direction: number): void {
    const before = this.windowsOf(job)[window];
    if (!before) return;
    const grain = grainOf(this.surface.playback, this.perPixel);
    const changed = shifted(
      before,
      partsOf(before, this.objective)[this.part] ?? 'deadline',
      direction * grain,
      grain,
      this.objective,
    );
    this.surface.draft = { job, window, changed };
    this.surface.commit(this.surface.draft);
    this.describe({ job, window }, this.part);
  }
}
