/** Shares a timeline's height among its bands: axis, budget, load, lanes, overlay and job rows. */

import type { Problem, ProblemWindow, TraceRun } from '../engine/types';
import { lanesUsed, needsBand, type Playback, type Range } from '../results/playback';
import type { WindowEdit } from '../results/problem';
import type { Frame } from '../results/replay';
import { clamp } from '../support/numbers';
import type { Box, Pen, Rect } from './shapes';

export interface Band {
  top: number;
  height: number;
}

/** A band of equal rows, which scrolls where they do not fit. */
export interface Pane extends Band {
  count: number;
  rowHeight: number;
}

export interface Layout {
  height: number;
  budget: Band;
  axis: Band;
  spans: Band;
  load: Band;
  lanes: Pane;
  overlay: Band;
  rows: Pane;
}

export interface Viewpoint {
  playback: Playback;
  frame: Frame;
  width: number;
  layout: Layout;
  range: Range;
  scroll: { lanes: number; rows: number };
  selected?: { job: number; window: number } | null;
  /** A window as it is being dragged, before the instance knows. */
  draft?: WindowEdit | null;
}

/** A viewpoint with its horizontal scale worked out. */
export interface Stage extends Viewpoint {
  pen: Pen;
  problem: Problem;
  left: number;
  right: number;
  /** The pixel of a time, kept near the picture however far it is zoomed. */
  x(time: number): number;
  /** The jobs that the current step speaks of. */
  focus: Set<number>;
  /** The stretches of time in view, where those between them are folded away. */
  stretches?: Range[];
  /** How a block in a lane differs from the usual, and what is said of it. */
  dress?(run: TraceRun, box: Rect): Partial<Box> & { tip(): string };
}

/** A job's row, as it is drawn. */
export interface Row {
  job: number;
  middle: number;
  /** The height of a block. */
  h: number;
  out: boolean;
  windows: ProblemWindow[];
}

export const BUDGET_ROW = 26;
const MOST_BUDGET_ROWS = 4;
const NOW_LABEL = 18;
/** Below this height the lanes give way to the rows, so that eight jobs stay in view. */
const TIGHT = 400;
const LEAST_ROW = { tight: 16, roomy: 22 };

/** Many budgets, one for each machine, are drawn as their sum. */
export function budgetsOf({ budget }: Problem): number[] {
  if (budget === null) return [];
  if (!Array.isArray(budget)) return [budget];
  return budget.length > MOST_BUDGET_ROWS ? [budget.reduce((sum, each) => sum + each)] : budget;
}

function laneHeight({ problem, lanes, hasOverlay: crowded }: Playback, room: number): number {
  if (problem.heights) return clamp(180 / lanes, 56, 140);
  if (problem.objective === 'coverage') return clamp(150 / lanes, 44, 76);
  return Math.max(
    clamp((crowded ? 72 : 120) / lanes, 13, 54),
    Math.min(28, Math.floor(room / lanes)),
  );
}

/**
 * The height depends on the playback alone, never on the frame, so the player's buttons stay
 * under the pointer: the job rows make room for what a step adds.
 */
export function layOut(playback: Playback, frame: Frame, most: number): Layout {
  const { problem, clock } = playback;
  const count = problem.jobs.length;
  let top = 0;
  const band = (height: number): Band => {
    top += height;
    return { top: top - height, height };
  };
  const budgets = budgetsOf(problem).length;
  const budget = band(budgets ? budgets * BUDGET_ROW + 6 : 0);
  if (problem.objective === 'matching') {
    const height = Math.min(most, top + clamp(problem.edges.length * 44, 240, 900));
    const none = { top, height: 0, count: 0, rowHeight: 1 };
    const rows = { ...none, height: height - top };
    return {
      height,
      budget,
      axis: none,
      spans: none,
      load: none,
      lanes: none,
      overlay: none,
      rows,
    };
  }
  const axis = band(clock?.style === 'date' ? 36 : 24);
  const fixed = top;
  const tight = most < TIGHT;
  const spans = band(playback.hasSpans && frame !== playback.final ? 20 : 0);
  const load = band(problem.objective === 'machines' ? (tight ? 44 : 66) : 0);

  const share = (most - top) * (count > 12 ? 0.6 : 0.45);
  const usual = laneHeight(playback, share);
  const rowHeight = tight ? Math.min(usual, Math.max(20, Math.round(usual * 0.7))) : usual;
  const laneRoom = Math.max(share, rowHeight);
  const laneCount = Math.max(playback.lanes, problem.machines.length ? 0 : lanesUsed(frame));
  const laneBand = band(Math.min(playback.lanes * rowHeight, Math.round(laneRoom)));
  const squeezed = clamp(laneBand.height / laneCount, Math.min(rowHeight, 15), rowHeight);
  const lanes = { ...laneBand, count: laneCount, rowHeight: squeezed };

  const overlayHeight = playback.hasOverlay
    ? clamp(Math.round(most * (tight ? 0.19 : 0.22)), 64, 130)
    : 0;
  const overlay = band(needsBand(problem, frame.overlay) ? overlayHeight : 0);
  band(NOW_LABEL);

  const always = fixed + load.height + lanes.height + NOW_LABEL;
  const atTimes = overlayHeight + (playback.hasSpans ? 20 : 0);
  const wanted = always + Math.max(count * 44, count * 30 + atTimes);
  const height = Math.round(Math.min(wanted, Math.max(most, always + atTimes + 72)));
  const room = height - top;
  const rows = {
    top,
    height: room,
    count,
    rowHeight: clamp(room / Math.max(count, 1), LEAST_ROW[tight ? 'tight' : 'roomy'], 60),
  };
  return { height, budget, axis, spans, load, lanes, overlay, rows };
}

/** The rows of a pane that are in view, each with its top edge. */
export function rowsInView(pane: Pane, scroll: number): [index: number, top: number][] {
  const first = Math.max(0, Math.floor(scroll / pane.rowHeight));
  const end = Math.min(pane.count, Math.ceil((scroll + pane.height) / pane.rowHeight));
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => [
    first + offset,
    pane.top + (first + offset) * pane.rowHeight - scroll,
  ]);
}

/** Starts a layer over a band's names, or over its stretch of the time axis. */
export function enter({ pen, left, right }: Stage, band: Band, side: 'names' | 'plot'): void {
  const [x, w] = side === 'names' ? [0, left - 4] : [left - 4, right - left + 8];
  pen.layer({ x, y: band.top, w, h: band.height });
}
