/** What a plan draws over its blocks: the chosen job with its windows, what moved, a block in the hand. */
import type { TraceRun } from '../../engine/types';
import { isFixed, nameOf } from '../../results/problem';
import { lengthText } from '../../results/wording';
import { heightOf } from '../lanes';
import { enter, type Row, rowsInView } from '../layout';
import { drawDueDates, drawWindows } from '../rows';
import type { Rect } from '../shapes';
import { prefixOf } from './labels';
import type { PlanStage } from './scene';

function placeOf({ layout, scroll, x }: PlanStage, run: Omit<TraceRun, 'job'>): Rect {
  const { lanes } = layout;
  const pad = heightOf(lanes) > 30 ? 4 : 1;
  const y = lanes.top + run.machine * lanes.rowHeight - scroll.lanes + pad;
  const w = Math.max(x(run.end) - x(run.start), 3);
  return { x: x(run.start), y, w, h: heightOf(lanes) - 2 * pad };
}

export function drawEmphasis(stage: PlanStage): void {
  const { pen, frame, marks } = stage;
  const blocks = pen.spots.filter(({ run }) => run);
  enter(stage, stage.layout.lanes, 'plot');
  for (const { job, x, y, w, h } of blocks) {
    if (!marks.moved?.has(job)) continue;
    const [size, across, down] = [Math.min(8, w - 3, h - 4), x + w - 2, y + h - 2];
    if (size > 2)
      pen.line([across, down, across - size, down, across, down - size], {
        fill: pen.colours.surface,
      });
  }
  const outline = (job: number, dashed: boolean) => {
    const drawn = blocks.filter((block) => block.job === job);
    // A block too narrow to be drawn on its own must still be found.
    const boxes = drawn.length ? drawn : frame.placed.get(job)?.map((run) => placeOf(stage, run));
    for (const { x, y, w, h } of boxes ?? []) {
      const box = { x: x - 1, y: y - 1, w: w + 2, h: h + 2, radius: 7 };
      pen.box({ ...box, stroke: pen.colours.ink, weight: 2.5, dashed });
    }
  };
  for (const job of marks.blockers ?? []) outline(job, true);
  if (marks.chosen !== undefined && !marks.held) outline(marks.chosen, false);
}

/** The block in the hand, and under each lane a line where it may be put. */
export function drawHeld(stage: PlanStage): void {
  const { pen, layout, x } = stage;
  const { held } = stage.marks;
  if (!held) return;
  enter(stage, layout.lanes, 'plot');
  for (const [machine, top] of rowsInView(layout.lanes, stage.scroll.lanes))
    for (const [start, end] of held.roomOn(machine)) {
      const bar = { x: x(start), y: top + heightOf(layout.lanes) - 2, w: x(end) - x(start), h: 3 };
      if (bar.x < stage.right && bar.x + bar.w > stage.left)
        pen.box({ ...bar, fill: pen.colours.accent });
    }
  for (const run of held.runs) {
    const box = placeOf(stage, run);
    const look = { fill: pen.colour(run.job), stroke: pen.colours.ink, weight: 2.5, radius: 6 };
    pen.box({ ...box, ...look, lines: stage.linesOn(run.job, box, pen.colours.onAccent) });
  }
}

/** The chosen job's row. One that is left out has a block there, to be dragged into the plan. */
export function drawChosenRow(stage: PlanStage): void {
  const { pen, problem, frame, layout, x } = stage;
  const job = stage.marks.chosen;
  const windows = problem.jobs[job ?? -1]?.windows;
  if (job === undefined || !windows) return;
  const middle = layout.rows.top + layout.rows.height / 2;
  const row: Row = { job, middle, h: 22, out: false, windows };
  enter(stage, layout.rows, 'names');
  const [whole, room] = [nameOf(problem, job), stage.left - 6];
  const fits = pen.measure(whole, 12, true) <= room;
  const name = fits ? whole : pen.fit(whole.slice(prefixOf(problem).length), room, 12, true);
  pen.text(name, 0, middle, { fill: pen.colours.ink, bold: true });
  enter(stage, layout.rows, 'plot');
  drawWindows(stage, row, false);
  drawDueDates(stage, row);
  const run = stage.marks.waiting;
  if (!run || frame.placed.has(job)) return;
  const box = { x: x(run.start), y: middle - 11, w: Math.max(x(run.end) - x(run.start), 6), h: 22 };
  const length = lengthText(run.end - run.start, stage.playback.clock);
  const text = pen.measure(length, 12) < box.w - 4 ? length : '';
  const { surface, ink } = pen.colours;
  const dashed = !windows.every((window) => isFixed(window));
  pen.box({
    ...box,
    fill: surface,
    stroke: ink,
    dashed,
    radius: 5,
    label: { text, fill: ink, size: 12 },
  });
  pen.spot({ ...box, job, run, tip: () => `${nameOf(problem, job)} is left out` });
}
