/** Precedence: an arrow from the end of each job to those that wait for it. */
import { runsByJob } from './blocks';
import type { Row, Stage } from './layout';

const MOST_ARROWS = 150;

export function stretchOf({ frame, problem }: Stage, job: number): { start: number; end: number } {
  const shown =
    frame.placed.get(job) ?? runsByJob(frame).tried.get(job) ?? runsByJob(frame).held.get(job);
  const runs = shown?.toSorted((a, b) => a.start - b.start) ?? [];
  const { release = 0, length = 0 } = problem.jobs[job]?.windows[0] ?? {};
  return { start: runs[0]?.start ?? release, end: runs.at(-1)?.end ?? release + length };
}

function drawArrow(stage: Stage, earlier: number, { job, middle, h }: Row): void {
  const { pen, x, focus } = stage;
  const [before, after] = [stretchOf(stage, earlier), stretchOf(stage, job)];
  const down = Math.sign(job - earlier);
  const from = Math.max(x(before.end) - 9, (x(before.start) + x(before.end)) / 2);
  const top = middle + (earlier - job) * stage.layout.rows.rowHeight + (down * h) / 2;
  const lit = focus.size <= 3 && focus.has(job);
  const stroke = lit ? pen.colours.ink : pen.colours.muted;
  // Until the later job has its place it may lie straight below, or to the left.
  const across = x(after.start) > from ? 1 : x(after.end) < from ? -1 : 0;
  const tipX = across ? x(across > 0 ? after.start : after.end) : from;
  const tipY = across ? middle : middle - (down * h) / 2;
  pen.line([from, top, from, tipY, tipX, tipY], { stroke, weight: lit ? 1.5 : 1 });
  const [dx, dy] = across ? [across * 6, 0] : [0, down * 6];
  const [baseX, baseY] = [tipX - dx, tipY - dy];
  const wings = [
    baseX - dy * 0.6,
    baseY - dx * 0.6,
    tipX,
    tipY,
    baseX + dy * 0.6,
    baseY + dx * 0.6,
  ];
  pen.line(wings, { fill: stroke });
}

export function drawArrows(stage: Stage, rows: Row[]): void {
  const arrows = rows.flatMap((row) =>
    (stage.problem.jobs[row.job]?.after ?? []).map((earlier) => ({ earlier, row })),
  );
  for (const { earlier, row } of arrows.slice(0, MOST_ARROWS)) drawArrow(stage, earlier, row);
}
