/** A row for each job: its windows, its length, and what the current step says of it. */

import type { ProblemWindow, TraceRun } from '../engine/types';
import {
  hasDueDates,
  isFixed,
  isOpenEnded,
  machineName,
  nameOf,
  windowOf,
} from '../results/problem';
import { lengthText, timeText } from '../results/wording';
import { clamp } from '../support/numbers';
import { amountsOf, firstToFit } from './amounts';
import { drawArrows, stretchOf } from './arrows';
import { isCurrent, runsByJob, runText } from './blocks';
import { enter, type Row, rowsInView, type Stage } from './layout';
import { drawMarks } from './marks';
import { drawNote, noteOf } from './notes';
import type { Part, Rect } from './shapes';

function blockOf({ x, left, right }: Stage, row: Row, start: number, end: number): Rect {
  const [from, to] = [Math.max(x(start), left - 20), Math.min(x(end), right + 20)];
  return {
    x: from,
    y: row.middle - row.h / 2,
    w: to < from ? 0 : Math.max(to - from, 2),
    h: row.h,
  };
}

export function windowText(
  stage: Pick<Stage, 'playback'>,
  job: number,
  window: ProblemWindow,
): string {
  const { problem, clock } = stage.playback;
  const word = hasDueDates(problem.objective) ? ', due' : ' to';
  const until = window.deadline === null ? '' : `${word} ${timeText(window.deadline, clock)}`;
  const where = window.machine === null ? '' : `, on ${machineName(problem, window.machine)}`;
  const length = lengthText(window.length, clock);
  return `${nameOf(problem, job)}: from ${timeText(window.release, clock)}${until}, length ${length}${where}`;
}

function addGrip(stage: Stage, row: Row, window: number, part: Part, from: number, to: number) {
  const tip = () => windowText(stage, row.job, row.windows[window] as ProblemWindow);
  const box = { x: from, y: row.middle - row.h / 2 - 1, w: to - from, h: row.h + 2 };
  stage.pen.spot({ ...box, job: row.job, tip, grip: { window, part } });
}

/** A diamond on each due date, over the block that may pass it. */
export function drawDueDates({ pen, problem, x }: Stage, { windows, middle }: Row): void {
  if (!hasDueDates(problem.objective)) return;
  for (const due of new Set(windows.flatMap(({ deadline }) => deadline ?? []))) {
    const at = x(due);
    const corners = [
      at - 6,
      middle,
      at,
      middle - 6,
      at + 6,
      middle,
      at,
      middle + 6,
      at - 6,
      middle,
    ];
    pen.line(corners, { fill: pen.colours.ink, stroke: pen.colours.surface });
  }
}

/**
 * `ghosts`: show the job's length in each window, as it has no run to show it. Says whether one of
 * those had room for the job's weight and cost.
 */
export function drawWindows(stage: Stage, row: Row, ghosts: boolean): boolean {
  const { pen, x, left, right } = stage;
  const { job, middle, windows } = row;
  const drawn = new Set<string>();
  let told = false;
  windows.forEach((window, index) => {
    const { release, deadline, length, fits } = window;
    const [from, to] = [x(release), deadline === null ? right : x(deadline)];
    const place = `${Math.round(from)} ${Math.round(to)}`;
    const chosen = stage.selected?.job === job && stage.selected.window === index;
    if (to < left - 4 || from > right + 4 || (drawn.has(place) && !chosen)) return;
    drawn.add(place);
    const stroke = row.out || !fits ? pen.colours.faint : pen.colour(job);
    const open = deadline === null;
    const style = { stroke, weight: chosen ? 2.5 : 1.4 };
    const fixed = isFixed(window, stage.problem.objective);
    const due = !open && hasDueDates(stage.problem.objective);
    const block = blockOf(stage, row, release, release + length);
    if (!fixed)
      pen.line([from, middle, to, middle], open ? { stroke: pen.tint(job), weight: 1.4 } : style);
    if (fixed || ghosts) {
      const key = index === 0 && ghosts ? `row ${job}` : undefined;
      // Beside an LP's fractions, a pale block would read as a job that the LP has taken whole.
      const hollow = row.out || !ghosts || stage.frame.overlay.length > 0;
      const fill = hollow ? pen.colours.surface : pen.tint(job);
      const outline = fixed || hollow ? { stroke, weight: chosen ? 2.5 : 1 } : {};
      const text = ghosts ? firstToFit(stage, amountsOf(stage.problem, job, window), block.w) : '';
      const label = { text, fill: row.out ? pen.colours.muted : pen.colours.ink, size: 12 };
      told ||= text !== '';
      pen.box({
        ...block,
        ...outline,
        fill,
        radius: 4,
        key,
        dashed: hollow && !fixed,
        ...(text && { label }),
      });
    }
    const cap = clamp(row.h * 0.3, 4, 7);
    if (!fixed)
      for (const at of open || due ? [from] : [from, to])
        pen.line([at, middle - cap, at, middle + cap], style);
    addGrip(stage, row, index, 'window', from, deadline === null ? block.x + block.w : to);
    if (to - from < 18) return;
    if (ghosts && !fixed)
      addGrip(stage, row, index, 'length', x(release + length) - 5, x(release + length) + 4);
    addGrip(stage, row, index, 'release', from - 6, from + 4);
    if (deadline !== null) addGrip(stage, row, index, 'deadline', to - 4, to + 6);
  });
  return told;
}

/** Says whether a run had room for the job's weight and cost. */
function drawHeld(stage: Stage, row: Row, runs: TraceRun[]): boolean {
  const { pen, problem } = stage;
  let told = false;
  for (const run of runs.slice(-200)) {
    const block = blockOf(stage, row, run.start, run.end);
    const h = Math.max(2, row.h * Math.min(run.share ?? 1, 1));
    const box = { ...block, y: block.y + row.h - h, h };
    const alone = h === row.h && runs.length <= row.windows.length;
    const text = alone
      ? firstToFit(stage, amountsOf(problem, row.job, windowOf(problem, run)), box.w)
      : '';
    const label = text ? { text, fill: pen.colours.ink, size: 12 } : undefined;
    told ||= text !== '';
    pen.box({ ...box, fill: pen.tint(row.job), stroke: pen.colour(row.job), radius: 2, label });
  }
  return told;
}

/** Draws a run in its job's row. Says whether `text` found room inside it. */
function drawRun(
  stage: Stage,
  row: Row,
  run: TraceRun,
  text: string,
  first: boolean,
  placed: boolean,
) {
  const { pen } = stage;
  const { ink, onAccent, bad, badWash } = pen.colours;
  const block = blockOf(stage, row, run.start, run.end);
  const fits = text !== '' && pen.measure(text, 12) <= block.w - 6;
  const refused = !placed && ['reject', 'remove', 'drop'].includes(stage.frame.step?.kind ?? '');
  const current = isCurrent(stage, run) && (placed || stage.focus.size === 1);
  const plain = placed ? undefined : pen.colour(row.job);
  pen.box({
    ...block,
    fill: placed ? pen.colour(row.job) : refused ? badWash : pen.tint(row.job),
    stroke: refused ? bad : current ? ink : plain,
    weight: current || refused ? 2 : 1.2,
    dashed: refused,
    radius: 5,
    label: fits ? { text, fill: placed ? onAccent : ink, size: 12 } : undefined,
    key: first ? `row ${row.job}` : undefined,
  });
  const lying = windowOf(stage.problem, run);
  const window = stage.problem.jobs[row.job]?.windows.indexOf(lying as ProblemWindow) ?? -1;
  if (!placed || !lying) return fits;
  drawMarks(stage, run, block);
  const end = block.x + block.w;
  const whole = !stage.problem.resumable || stage.frame.placed.get(row.job)?.length === 1;
  const inner = { ...block, x: block.x + 4, w: block.w - 8 };
  pen.spot({
    ...inner,
    job: row.job,
    tip: () => runText(stage, run),
    grip: { window, part: 'window' },
  });
  // Where the run ends at the deadline, the inner side of the edge resizes it and the outer the window.
  if (!isFixed(lying, stage.problem.objective) && whole && block.w >= 14)
    addGrip(stage, row, window, 'length', end - 7, end + (run.end === lying.deadline ? -1 : 4));
  return fits;
}

function drawRow(stage: Stage, row: Row): void {
  const { frame, problem } = stage;
  const dragged = stage.draft?.job === row.job;
  const placed = dragged ? [] : (frame.placed.get(row.job) ?? []);
  const held = runsByJob(frame).held.get(row.job) ?? [];
  const tried = runsByJob(frame).tried.get(row.job)?.slice(0, 200) ?? [];
  const runs = [...placed, ...tried, ...held];
  let told = drawWindows(stage, row, dragged || runs.length === 0);
  if (dragged) return;
  told = drawHeld(stage, row, held) || told;
  let note = noteOf(stage, row, placed, tried);
  const during = frame.step !== null;
  [...placed, ...tried].forEach((run, index) => {
    const machine = stage.playback.lanes > 1 ? machineName(problem, run.machine) : '';
    const width = stage.x(run.end) - stage.x(run.start);
    const inner = during && note ? firstToFit(stage, [note], width) : '';
    const amounts = amountsOf(problem, row.job, windowOf(problem, run));
    const lead = inner || machine;
    const both = amounts.map((text) => (lead ? `${lead} · ${text}` : text));
    // The lanes show the machine too, so the amounts go before it.
    const full = firstToFit(stage, inner ? both : [...both, ...amounts], width);
    if (!drawRun(stage, row, run, full || lead, index === 0, index < placed.length)) return;
    told ||= full !== '';
    if (inner) note = '';
  });
  const ghosts = row.windows.map((w) => ({ start: w.release, end: w.release + w.length }));
  const several = row.windows.length > 1 && !isOpenEnded(problem.objective);
  // An arrow runs along the row from the end of each job that this one waits for.
  const arrows = (problem.jobs[row.job]?.after ?? []).map((earlier) => {
    const { end } = stretchOf(stage, earlier);
    return { start: end - (stage.range[1] - stage.range[0]) / 80, end };
  });
  const dues = hasDueDates(problem.objective) ? row.windows.flatMap((w) => w.deadline ?? []) : [];
  const diamonds = dues.map((due) => ({ start: due, end: due }));
  const drawn = [...runs, ...arrows, ...diamonds, ...(runs.length === 0 || several ? ghosts : [])];
  // What no block had room for stands beside them.
  const own = runs[0] ? windowOf(problem, runs[0]) : row.windows[0];
  const untold = told || (note && !during) ? '' : amountsOf(problem, row.job, own)[1];
  const words = [note, untold].filter(Boolean).join(' · ');
  if (words) drawNote(stage, row, words, drawn);
}

function rowsOf(stage: Stage): Row[] {
  const { problem, frame, draft } = stage;
  const pane = stage.layout.rows;
  return rowsInView(pane, stage.scroll.rows).map(([job, top]): Row => {
    const windows = problem.jobs[job]?.windows ?? [];
    return {
      job,
      middle: Math.round(top + pane.rowHeight / 2),
      h: 2 * Math.round(clamp(pane.rowHeight * 0.28, 8, 12)),
      out: frame.rejected.has(job) && !frame.placed.has(job) && draft?.job !== job,
      windows: draft?.job === job ? windows.with(draft.window, draft.changed) : windows,
    };
  });
}

/** The names, and the bands that mark a row. Dividers go over these, and under the blocks. */
export function drawRowNames(stage: Stage): void {
  const { pen, frame, left } = stage;
  const pane = stage.layout.rows;
  const marked = (job: number) =>
    stage.focus.has(job) && (stage.focus.size <= 3 || frame.step?.kind === 'cut');
  pen.layer({ x: 0, y: pane.top, w: stage.right + 4, h: pane.height });
  for (const { job, middle, h, out } of rowsOf(stage)) {
    const band = { x: 0.5, y: middle - h / 2 - 3, w: stage.right + 3, h: h + 6, radius: 6 };
    if (marked(job)) pen.box({ ...band, fill: pen.colours.accentWash });
    if (stage.selected?.job === job) pen.box({ ...band, stroke: pen.colours.accent });
    const size = pane.rowHeight < 28 ? 12 : 14;
    const name = nameOf(stage.problem, job);
    const fill = out ? pen.colours.muted : pen.colours.ink;
    const text = pen.fit(name, left - 12, size, marked(job));
    pen.text(text, 3, middle, { fill, size, bold: marked(job) });
    // A line through a digit or two would make them unreadable.
    if (out && /\D/.test(text))
      pen.line([2, middle + 0.5, 4 + pen.measure(text, size, marked(job)), middle + 0.5], {
        stroke: pen.colours.faint,
      });
    pen.spot({
      ...band,
      w: left - 8,
      job,
      tip: () => [name, frame.labels.get(job)].filter(Boolean).join(': '),
    });
  }
}

export function drawRows(stage: Stage): void {
  const rows = rowsOf(stage);
  enter(stage, stage.layout.rows, 'plot');
  drawArrows(stage, rows);
  for (const row of rows) {
    drawRow(stage, row);
    drawDueDates(stage, row);
  }
}
