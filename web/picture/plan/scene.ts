/** Draws a plan: the lanes of the usual picture, on a folded axis and with more said on each block. */
import type { TraceRun } from '../../engine/types';
import { within } from '../../results/calendar';
import { placeText } from '../../results/plan-words';
import type { Playback, Range } from '../../results/playback';
import { machineName, nameOf, tardinessOf } from '../../results/problem';
import { lengthText } from '../../results/wording';
import { clamp, tidy } from '../../support/numbers';
import { drawLaneBeds, drawLanes } from '../lanes';
import { BUDGET_ROW, budgetsOf, type Layout, type Stage, type Viewpoint } from '../layout';
import { drawMakespan } from '../marks';
import type { Palette } from '../palette';
import { pictureOf, SCROLLBAR } from '../scene';
import { type Label, type Measure, Pen, type Picture, type Rect } from '../shapes';
import { drawBudgets } from '../strips';
import { drawDays } from './days';
import { drawChosenRow, drawEmphasis, drawHeld } from './emphasis';
import { foldOf } from './fold';
import { linesOf, prefixOf } from './labels';

/** What is said of the jobs beside their places. Jobs are named by their position. */
export interface Marks {
  hueOf(job: number): number;
  /** The words below a job's name. */
  detailOf(job: number): string;
  chosen?: number;
  /** For a chosen job that is left out: where its block waits, and the jobs in its way. */
  waiting?: TraceRun;
  blockers?: number[];
  moved?: Set<number>;
  /** What a search has found. The other jobs are drawn pale. */
  found?: Set<number>;
  /** A block that is being moved, and the time in which each machine could take it. */
  held?: { job: number; runs: TraceRun[]; roomOn(machine: number): Range[] };
}

export interface PlanStage extends Stage {
  marks: Marks;
  linesOn(job: number, box: Rect, fill: string): Label[];
}

const CHOSEN_ROW = 32;
/** Past this many, the mark in the corner is enough. */
const MOST_NAMED_MOVES = 12;

export function layOutPlan(playback: Playback, most: number, { chosenRow = true } = {}): Layout {
  const { problem, clock, lanes: count } = playback;
  const budgets = budgetsOf(problem).length;
  const budget = { top: 0, height: budgets ? budgets * BUDGET_ROW + 6 : 0 };
  const axis = { top: budget.height, height: clock?.style === 'date' ? 42 : 26 };
  const top = axis.top + axis.height;
  const [label, row] = [problem.objective === 'makespan' ? 18 : 0, chosenRow ? CHOSEN_ROW : 0];
  const room = most - top - label - row;
  const tallest = problem.heights || problem.objective === 'coverage' ? 140 : 58;
  const rowHeight = clamp(Math.floor(room / count), problem.heights ? 56 : 28, tallest);
  const height = Math.min(count, Math.max(1, Math.floor(room / rowHeight))) * rowHeight;
  const none = { top, height: 0 };
  const rows = { top: top + height + label, height: row, count: 0, rowHeight: CHOSEN_ROW };
  const lanes = { top, height, count, rowHeight };
  return {
    height: rows.top + row,
    budget,
    axis,
    spans: none,
    load: none,
    lanes,
    overlay: none,
    rows,
  };
}

/** The pixels between which time runs. */
export function planEdges(playback: Playback, { lanes }: Layout, width: number, measure: Measure) {
  const { problem } = playback;
  const names = [...problem.machines.slice(0, 200), machineName(problem, playback.lanes - 1)];
  const widest = Math.max(...names.map((name) => measure(name, 13, true)));
  const scrolls = lanes.count * lanes.rowHeight > lanes.height;
  const left = clamp(widest + 14, width < 480 ? 48 : 72, Math.max(72, width * 0.16));
  return { left: Math.round(left), right: width - (scrolls ? SCROLLBAR : 4) };
}

function statusOf({ problem, final, clock }: Playback, job: number, marks: Marks): string[] {
  const moved = marks.moved?.has(job) && marks.moved.size <= MOST_NAMED_MOVES;
  const late = tardinessOf(problem, final.placed.get(job) ?? []);
  return [
    problem.jobs[job]?.pin ? 'pinned' : moved ? 'moved' : '',
    late ? `${lengthText(late, clock)} late` : '',
  ].filter(Boolean);
}

/** `view.range` is on the folded axis. */
export function drawPlan(
  view: Viewpoint,
  marks: Marks,
  palette: Palette,
  measure: Measure,
): Picture {
  const { playback, width, layout } = view;
  const { problem } = playback;
  const pen = new Pen(palette, measure, marks.hueOf);
  const fold = foldOf(playback);
  const { left, right } = planEdges(playback, layout, width, measure);
  const [from, to] = view.range;
  const x = (time: number) =>
    clamp(left + ((fold.toAxis(time) - from) / (to - from)) * (right - left), -width, 2 * width);
  const range: Range = [tidy(fold.toTime(from)), tidy(fold.toTime(to))];
  const wordsOf = (job: number) => [marks.detailOf(job), ...statusOf(playback, job, marks)];
  const linesOn = (job: number, box: Rect, fill: string) => {
    if (box.w < 14) return [];
    const [detail = '', ...status] = wordsOf(job);
    const details = [[detail, ...status].filter(Boolean).join(' · '), ...status, detail];
    const words = { name: nameOf(problem, job), prefix: prefixOf(problem), fill };
    return linesOf(pen, box, { ...words, details: details.filter(Boolean) });
  };
  const dress = ({ job }: TraceRun, box: Rect) => {
    const pale = marks.held?.job === job || (marks.found && !marks.found.has(job));
    const lines = linesOn(job, box, pale ? palette.muted : palette.onAccent);
    const tip = () =>
      [`${nameOf(problem, job)}: ${placeText(playback, job)}`, ...wordsOf(job)]
        .filter(Boolean)
        .join(' · ');
    const inset = box.w > 12 && !problem.heights ? { x: box.x + 0.5, w: box.w - 1 } : {};
    return { ...inset, fill: pale ? pen.tint(job) : pen.colour(job), lines, tip };
  };
  const stretches = within(fold.stretches, range);
  const scale = { left, right, x, range, stretches };
  const stage = {
    ...view,
    ...scale,
    pen,
    problem,
    focus: new Set<number>(),
    marks,
    dress,
    linesOn,
  };
  return pictureOf<PlanStage>(stage, [
    drawBudgets,
    drawDays,
    drawLaneBeds,
    drawLanes,
    drawMakespan,
    drawEmphasis,
    drawChosenRow,
    drawHeld,
  ]);
}

interface Sheet {
  width: number;
  /** The most height that it may take. */
  height: number;
  /** All of the time, unless given. */
  range?: Range;
}

/** A plan for paper or a file. */
export function drawPlanSheet(
  playback: Playback,
  marks: Marks,
  sheet: Sheet,
  palette: Palette,
  measure: Measure,
) {
  const fold = foldOf(playback);
  const range = (sheet.range?.map((time) => fold.toAxis(time)) as Range | undefined) ?? fold.whole;
  const layout = layOutPlan(playback, sheet.height, { chosenRow: false });
  const view = { playback, frame: playback.final, layout, range, scroll: { lanes: 0, rows: 0 } };
  return drawPlan({ ...view, width: sheet.width }, marks, palette, measure);
}
