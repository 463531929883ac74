/** Precedence: an arrow from the end of each job to the start of those that wait for it. */
import type { Stage } from './layout';

const MOST_ARROWS = 150;

function stretchOf({ frame, problem }: Stage, job: number): [start: number, end: number] {
  const runs = frame.placed.get(job);
  if (runs?.length) {
    const ordered = runs.toSorted((a, b) => a.start - b.start);
    return [ordered[0]?.start ?? 0, ordered.at(-1)?.end ?? 0];
  }
  const { release = 0, length = 0 } = problem.jobs[job]?.windows[0] ?? {};
  return [release, release + length];
}

export function drawArrows(stage: Stage, rows: { job: number; middle: number; h: number }[]): void {
  const { pen, problem, x } = stage;
  let count = 0;
  for (const { job, middle, h } of rows) {
    for (const earlier of problem.jobs[job]?.after ?? []) {
      if (++count > MOST_ARROWS) return;
      const side = Math.sign(job - earlier);
      const from = [
        x(stretchOf(stage, earlier)[1]),
        middle + (earlier - job) * stage.layout.rows.rowHeight,
      ] as const;
      const [start, end] = stretchOf(stage, job).map(x) as [number, number];
      const [tip, edge] = [start + Math.min(7, (end - start) / 2), middle - (side * h) / 2];
      const lit = stage.focus.size <= 3 && stage.focus.has(job);
      const stroke = lit ? pen.colours.ink : pen.colours.faint;
      const style = { stroke, weight: lit ? 1.6 : 1.2 };
      // Until the later job has its place it may lie to the left, and the arrow goes round.
      const between = edge - side * 7;
      const way =
        tip >= from[0]
          ? [tip, from[1]]
          : [from[0] + 5, from[1], from[0] + 5, between, tip, between];
      pen.line([...from, ...way, tip, edge], style);
      pen.line([tip - 3.5, edge - side * 5, tip, edge, tip + 3.5, edge - side * 5], {
        fill: stroke,
      });
    }
  }
}
