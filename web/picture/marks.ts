/** What the rules of a real plan add to the lanes: closed time, changeovers, pins, lateness, the makespan. */
import type { TraceRun } from '../engine/types';
import { changeoverBetween, closedOn, within } from '../results/calendar';
import { momentText } from '../results/dates';
import { endOf, nameOf, tardinessOf, windowOf } from '../results/problem';
import type { Frame } from '../results/replay';
import { lengthText } from '../results/wording';
import { cached } from '../support/collections';
import type { Stage } from './layout';
import type { Pile } from './piles';
import type { Rect } from './shapes';

const HATCH = 9;

function hatch({ pen }: Stage, { x, y, w, h }: Rect): void {
  for (let foot = Math.ceil((x - h) / HATCH) * HATCH; foot < x + w; foot += HATCH) {
    const [from, to] = [Math.max(foot, x), Math.min(foot + h, x + w)];
    pen.line([from, y + h - (from - foot), to, y + h - (to - foot)], { stroke: pen.colours.edge });
  }
}

export function drawClosed(stage: Stage, machine: number, y: number, h: number): void {
  const { pen, problem, range, x } = stage;
  const { rule, surface, muted } = pen.colours;
  const closed = closedOn(problem, machine);
  let painted = -Infinity;
  for (const [start, end] of (stage.stretches ?? [range]).flatMap((each) => within(closed, each))) {
    const box = { x: x(start), y, w: x(end) - x(start), h };
    if (box.x + box.w < painted + 1 || box.w < 0.5) continue;
    painted = box.x + box.w;
    if (box.w < 8 || h < 16) pen.box({ ...box, fill: rule });
    else hatch(stage, box);
    if (box.w < 76 || h < 26) continue;
    const label = { text: 'Closed', fill: muted, size: 12 };
    const plate = { x: box.x + box.w / 2 - 30, y: y + h / 2 - 10, w: 60, h: 20 };
    pen.box({ ...plate, fill: surface, radius: 4, label });
  }
}

/** A bar before each job, as long as the changeover that it waits for. */
export function drawChangeovers(stage: Stage, { pieces }: Pile, y: number, h: number): void {
  const { pen, problem, range, x } = stage;
  if (!problem.changeovers) return;
  let earlier: TraceRun | undefined;
  for (const { run } of pieces) {
    if (!run || run.end === run.start) continue;
    const before = earlier;
    earlier = run;
    if (!before || before.job === run.job || run.start < range[0] || before.end > range[1])
      continue;
    const length = changeoverBetween(problem, before.job, run.job);
    const across = { x: x(before.end), w: x(before.end + length) - x(before.end) };
    if (across.w < 2) continue;
    pen.box({ ...across, y: y + h / 2 - 1, h: 2, fill: pen.colours.faint });
    const tip = () =>
      `Changeover to ${nameOf(problem, run.job)}: ${lengthText(length, stage.playback.clock)}`;
    pen.spot({ ...across, y, h, job: run.job, tip });
  }
}

/** On a block: a pin's head at its corner, and a line under the part that is late. */
export function drawMarks(stage: Stage, run: TraceRun, box: Rect): void {
  const { pen, problem, frame } = stage;
  const { ink, surface, bad } = pen.colours;
  const runs = frame.placed.get(run.job) ?? [run];
  if (problem.jobs[run.job]?.pin && run === runs[0]) {
    const head = { x: box.x + Math.max(box.w - 9, 0), y: box.y - 2, w: 9, h: 9, radius: 5 };
    pen.box({ ...head, fill: ink, stroke: surface, weight: 1.5 });
  }
  if (tardinessOf(problem, [run]) === 0) return;
  const from = Math.max(box.x, stage.x(windowOf(problem, run)?.deadline ?? run.start));
  const strip = { x: from, y: box.y + box.h - 3, w: Math.max(box.x + box.w - from, 2), h: 5 };
  pen.box({ ...strip, fill: bad, stroke: surface, radius: 2 });
}

export const lastEndOf = cached((frame: Frame) => endOf([...frame.placed.values()].flat()));

export function drawMakespan(stage: Stage): void {
  const { pen, layout, frame, left, right } = stage;
  if (stage.problem.objective !== 'makespan' || frame.placed.size === 0) return;
  const at = Math.round(stage.x(lastEndOf(frame)));
  if (at < left - 1 || at > right + 1) return;
  const stroke = pen.colours.goodInk;
  pen.layer({ x: 0, y: 0, w: stage.width, h: layout.height });
  pen.line([at, layout.lanes.top - 3, at, layout.rows.top - 2], { stroke, weight: 2 });
  // While steps play, "now" has this place.
  if (frame.now !== null) return;
  const text = `all done: ${momentText(lastEndOf(frame), stage.playback.clock)}`;
  const flipped = at - pen.measure(text, 12, true) - 6 > 0;
  const style = { fill: stroke, bold: true, align: flipped ? 'right' : 'left' } as const;
  pen.text(text, at + (flipped ? -6 : 6), layout.rows.top - 9, style);
}
