/** A lane for each machine, with stacked heights or covered stretches where those count. */
import type { Problem } from '../engine/types';
import { machineName } from '../results/problem';
import type { Frame } from '../results/replay';
import { exact } from '../results/wording';
import { cached, groupBy } from '../support/collections';
import { drawPile } from './blocks';
import { enter, type Pane, rowsInView, type Stage } from './layout';
import { drawChangeovers, drawClosed } from './marks';
import { heldOn } from './overlay';
import { mix } from './palette';
import { covered, pack, stack } from './piles';

const lanesOf = cached((frame: Frame, problem: Problem) => {
  const byMachine = groupBy([...frame.placed.values()].flat(), (run) => run.machine);
  const lanes = [...byMachine].map(([machine, runs]) => {
    const pile = problem.heights
      ? stack(runs, (run) => problem.jobs[run.job]?.height ?? 1)
      : pack(runs);
    const stretches = problem.objective === 'coverage' ? covered(runs) : [];
    return [machine, { pile, stretches }] as const;
  });
  return new Map(lanes);
});

function drawCovered(
  stage: Stage,
  stretches: { start: number; end: number }[],
  y: number,
  h: number,
) {
  const { pen, x, range } = stage;
  const wash = mix(pen.colours.good, pen.colours.sunken, 0.16);
  let painted = -Infinity;
  for (const { start, end } of stretches) {
    if (end < range[0] || start > range[1] || x(end) <= painted) continue;
    const across = { x: x(start), w: Math.max(x(end) - x(start), 1) };
    painted = across.x + across.w;
    pen.box({ ...across, y, h, fill: wash });
    pen.box({ ...across, y: y + h - 6, h: 6, fill: pen.colours.good });
  }
}

function drawLane(stage: Stage, machine: number, y: number, h: number): void {
  const { pen, problem, left, right } = stage;
  const lane = lanesOf(stage.frame, problem).get(machine);
  const pad = h > 30 ? 4 : 1;
  const below = problem.objective === 'coverage' ? 6 + pad : pad;
  const above = problem.heights ? 8 : pad;
  const full = Math.max(problem.heights ? problem.capacity : 1, lane?.pile.peak ?? 0);
  const shelf = { bottom: y + h - below, unit: (h - below - above) / full, look: 'solid' } as const;
  const held = stage.layout.overlay.height === 0 && heldOn(stage.frame, problem).get(machine);
  if (held)
    drawPile(stage, held.pile, { ...shelf, unit: (shelf.unit * full) / held.size, look: 'tinted' });
  // A job that may yet be interrupted holds its machine, though its run is not settled.
  const begun = problem.preemptive
    ? stage.frame.begun.filter((run) => run.machine === machine)
    : [];
  if (begun.length > 0) drawPile(stage, pack(begun.slice(-1)), { ...shelf, look: 'tinted' });
  if (lane) {
    drawCovered(stage, lane.stretches, y, h);
    drawChangeovers(stage, lane.pile, y, h);
    drawPile(stage, lane.pile, shelf);
  }
  if (problem.heights) {
    const top = shelf.bottom - problem.capacity * shelf.unit;
    pen.line([left, top, right, top], { stroke: pen.colours.bad, dashed: true, weight: 1.5 });
  }
}

export const heightOf = ({ rowHeight }: Pane) => rowHeight - (rowHeight > 30 ? 4 : 2);

/** The names and the empty lanes. Dividers go over these, and under the blocks. */
export function drawLaneBeds(stage: Stage): void {
  const { pen, problem, left, right } = stage;
  const { lanes } = stage.layout;
  const inView = rowsInView(lanes, stage.scroll.lanes);
  const h = heightOf(lanes);
  enter(stage, lanes, 'names');
  for (const [machine, y] of inView) {
    const size =
      h < 20 || pen.measure(machineName(problem, machine), 13, true) > left - 10 ? 11 : 13;
    const name = pen.fit(machineName(problem, machine), left - 10, size, true);
    pen.text(name, 0, y + h / 2, { fill: pen.colours.ink, size, bold: true });
    if (problem.heights) {
      const whole = `capacity ${exact(problem.capacity)}`;
      const text = pen.measure(whole, 11) < left - 8 ? whole : exact(problem.capacity);
      pen.text(text, left - 8, y + 8, { fill: pen.colours.bad, size: 11, align: 'right' });
    }
    if (problem.objective === 'coverage' && h >= 40)
      pen.text('covered', left - 8, y + h - 5, {
        fill: pen.colours.goodInk,
        size: 11,
        align: 'right',
      });
  }
  enter(stage, lanes, 'plot');
  const folded = stage.stretches?.map(([start, end]) => [stage.x(start), stage.x(end)] as const);
  const apart = folded && folded.length * 12 < right - left;
  const beds = apart ? folded : [[left - 3, right + 3] as const];
  for (const [machine, y] of inView) {
    for (const [from, to] of beds)
      pen.box({
        x: from,
        y,
        w: to - from,
        h,
        radius: Math.min(8, h / 4),
        fill: pen.colours.sunken,
      });
    drawClosed(stage, machine, y, h);
  }
}

export function drawLanes(stage: Stage): void {
  const { lanes } = stage.layout;
  enter(stage, lanes, 'plot');
  for (const [machine, y] of rowsInView(lanes, stage.scroll.lanes))
    drawLane(stage, machine, y, heightOf(lanes));
}
