/** The quantities that stand above the lanes: the budget being spent, and the load curve. */
import type { Problem, TraceRun } from '../engine/types';
import { machineName, nameOf, windowOf } from '../results/problem';
import type { Frame } from '../results/replay';
import { counted, exact } from '../results/wording';
import { cached, groupBy } from '../support/collections';
import { shortName } from './blocks';
import { BUDGET_ROW, budgetsOf, enter, type Stage } from './layout';
import { mix } from './palette';
import { load } from './piles';

type Purchases = Map<number, TraceRun[]>;

/** The answer that the step only tries, such as that at a price λ; `null` where it tries none. */
function trialOf({ step, placed }: Frame, problem: Problem): Purchases | null {
  if (!step) return null;
  const { kind, runs = [], jobs = [], figures } = step;
  const priced = figures?.cost !== undefined;
  if (problem.objective === 'matching') {
    const tries = priced || (kind === 'consider' && placed.size === 0 && jobs.length > 0);
    return tries ? new Map(jobs.map((edge) => [edge, []])) : null;
  }
  const whole = runs.every(({ share, group }) => share === undefined && group === undefined);
  if (!whole || !(priced || (kind === 'fractional' && runs.length > 0))) return null;
  // With a budget for each machine, those that are done keep what they bought.
  const done = Array.isArray(problem.budget) ? placed : [];
  return new Map([...done, ...groupBy(runs, (run) => run.job)]);
}

/** What each budget is spent on, in the order in which the jobs were placed. */
const spendingOf = cached((frame: Frame, problem: Problem) => {
  const trial = trialOf(frame, problem);
  const budgets = budgetsOf(problem).map((limit) => ({
    limit,
    tried: trial !== null,
    spent: 0,
    items: [] as { job: number; cost: number }[],
  }));
  for (const [job, [run]] of trial ?? frame.placed) {
    const cost = (run ? windowOf(problem, run) : problem.edges[job])?.cost ?? 0;
    const budget = budgets[budgets.length > 1 ? (run?.machine ?? 0) : 0];
    if (!budget) continue;
    budget.items.push({ job, cost });
    budget.spent += cost;
  }
  return budgets;
});

export function drawBudgets(stage: Stage): void {
  const { pen, problem, left, right } = stage;
  if (problem.budget === null) return;
  const budgets = spendingOf(stage.frame, problem);
  pen.layer({ x: 0, y: 0, w: stage.width, h: stage.layout.budget.height });
  const widest = exact(Math.max(...budgets.map(({ limit }) => limit)));
  const end = right - pen.measure(`${widest}0 of ${widest} spent`, 12, true) - 6;
  budgets.forEach(({ limit, tried, spent, items }, index) => {
    const [y, h] = [index * BUDGET_ROW + 3, BUDGET_ROW - 8];
    const name = budgets.length > 1 ? machineName(problem, index) : 'Budget';
    pen.text(pen.fit(name, left - 8, 13, true), 0, y + h / 2, {
      fill: pen.colours.ink,
      size: 13,
      bold: true,
    });
    pen.box({ x: left, y, w: end - left, h, fill: pen.colours.sunken, radius: 4 });
    const unit = (end - left) / (Math.max(limit, spent) || 1);
    let [x, painted] = [left, left];
    for (const { job, cost } of items) {
      x += cost * unit;
      if (x - painted < 1) continue;
      const box = { x: painted, y, w: x - painted - (x - painted > 4 ? 1 : 0), h };
      const text = shortName(pen, nameOf(problem, job), box.w - 6, 11);
      const label = {
        text,
        fill: tried ? pen.colours.ink : pen.colours.onAccent,
        size: 11,
        bold: true,
      };
      const look = tried
        ? { fill: pen.tint(job), stroke: pen.colour(job) }
        : { fill: pen.colour(job) };
      pen.box({ ...box, ...look, radius: 3, label, key: `budget ${job}` });
      pen.spot({ ...box, job, tip: () => `${nameOf(problem, job)} costs ${exact(cost)}` });
      painted = x;
    }
    const over = spent > limit * (1 + 1e-9);
    const mark = left + limit * unit;
    const fill = over ? pen.colours.bad : pen.colours.ink;
    pen.line([mark, y - 3, mark, y + h + 3], { stroke: fill, weight: 2 });
    const sum = `${exact(spent)} of ${exact(limit)}`;
    pen.text(tried ? `costs ${sum}` : `${sum} spent`, right, y + h / 2, {
      fill,
      bold: over,
      align: 'right',
    });
  });
}

const loadOf = cached((frame: Frame) => {
  const runs = [...frame.placed.values()].flat();
  return { ...load(runs, () => 1), used: new Set(runs.map((run) => run.machine)).size };
});

export function drawLoad(stage: Stage): void {
  const { pen, left, right, range, x } = stage;
  const band = stage.layout.load;
  if (band.height === 0) return;
  const { pieces, peak, used } = loadOf(stage.frame);
  const bottom = band.top + band.height - 6;
  const unit = (band.height - 22) / Math.max(stage.playback.lanes, used, peak);
  enter(stage, band, 'names');
  pen.text('Load', 0, bottom - 26, { fill: pen.colours.ink, size: 13, bold: true });
  pen.text(`peak ${peak}`, 0, bottom - 10, { size: 11 });

  // One column for each pixel, as tall as the most that runs in it.
  const columns = new Float64Array(Math.max(1, Math.round(right - left)));
  for (const { start, end, high } of pieces) {
    if (end < range[0] || start > range[1]) continue;
    const first = Math.max(0, Math.round(x(start) - left));
    const last = Math.min(columns.length, Math.max(first + 1, Math.round(x(end) - left)));
    for (let at = first; at < last; at++) columns[at] = Math.max(columns[at] ?? 0, high);
  }
  const points = [left, bottom];
  [...columns, 0].forEach((high, at) => {
    const before = columns[at - 1] ?? 0;
    if (high !== before)
      points.push(left + at, bottom - before * unit, left + at, bottom - high * unit);
  });
  enter(stage, band, 'plot');
  const { accent, surface, ink } = pen.colours;
  pen.line([...points, right, bottom], {
    fill: mix(accent, surface, 0.16),
    stroke: accent,
    weight: 1.5,
  });
  if (used === 0) return;
  const y = bottom - used * unit;
  pen.line([left, y, right, y], { stroke: ink, dashed: true });
  pen.text(`${counted(used, 'machine')} in use`, right, y - 8, {
    fill: ink,
    size: 11,
    align: 'right',
  });
}
