/** Draws a pile of runs as blocks, in a lane or in the overlay. */
import type { TraceRun } from '../engine/types';
import { machineName, nameOf, windowOf } from '../results/problem';
import type { Frame } from '../results/replay';
import { rough, timeText } from '../results/wording';
import { cached, groupBy } from '../support/collections';
import { amountsOf, firstToFit } from './amounts';
import type { Stage } from './layout';
import { drawMarks } from './marks';
import type { Pile } from './piles';
import type { Pen } from './shapes';

/** Beside the schedule: each job's part of the overlay, and what the current step tries for it. */
export const runsByJob = cached(({ overlay, rivals, step }: Frame) => {
  const passing =
    step && ['consider', 'reject', 'remove', 'drop', 'cut', 'bound'].includes(step.kind);
  return {
    held: groupBy(overlay, (run) => run.job),
    tried: groupBy(passing ? (step.runs ?? []) : rivals, (run) => run.job),
  };
});

export function runText({ problem, playback }: Stage, run: TraceRun): string {
  const [start, end] = [run.start, run.end].map((time) => timeText(time, playback.clock));
  const share = run.share === undefined ? '' : `${rough(run.share)} of `;
  return `${share}${nameOf(problem, run.job)}: ${start} to ${end}, ${machineName(problem, run.machine)}`;
}

/** A name, a part of it or its first letter. A short numbered name is never cut: it would name another job. */
export function shortName(pen: Pen, name: string, room: number, size: number): string {
  const fitted = pen.fit(name, room, size, true);
  if (/\d/.test(name)) return fitted === name || fitted.length > 4 ? fitted : '';
  return fitted || (room >= size - 3 ? ([...name][0] ?? '') : '');
}

/** Whether the current step is about this very run, and not a whole schedule or LP solution. */
export function isCurrent({ frame: { step } }: Stage, run: TraceRun): boolean {
  if (!step || step.kind === 'schedule' || step.kind === 'fractional') return false;
  const runs = step.runs ?? [];
  if (runs.length === 0)
    return step.kind !== 'cut' && step.jobs?.length === 1 && step.jobs[0] === run.job;
  return runs.length <= 8 && runs.includes(run);
}

/** What a block says after its name, from the longest wording to the shortest. */
function detailsOf({ frame, problem }: Stage, run: TraceRun): string[] {
  const caption = frame.captions.get(run);
  if (caption) return [` · ${caption}`, `: ${caption.split(' ').at(-1)}`];
  if ((run.share ?? 1) < 1) return [` ${Math.round((run.share ?? 1) * 100) || '<1'}%`];
  return amountsOf(problem, run.job, windowOf(problem, run)).map((text) => ` · ${text}`);
}

interface Shelf {
  bottom: number;
  /** Pixels for each unit of the pile's height. */
  unit: number;
  look: 'solid' | 'tinted';
}

export function drawPile(stage: Stage, { pieces }: Pile, { bottom, unit, look }: Shelf): void {
  const { pen, problem, left, right, range, x } = stage;
  const painted = new Map<number, number>();
  const seen = new Map<number, number>();
  for (const { run, start, end, low, high } of pieces) {
    if (end < range[0] || start > range[1]) continue;
    if (end > start && (end === range[0] || start === range[1])) continue;
    const [from, to] = [Math.max(x(start), left - 8), Math.min(x(end), right + 8)];
    const [y, h] = [bottom - high * unit, (high - low) * unit];
    const current = run !== null && isCurrent(stage, run);
    if ((to - from < 3 || h < 2.5 || !run) && !current) {
      // Of the slivers that share a pixel, one is enough.
      const level = Math.round(y) * 1000 + Math.round(h);
      if (to <= (painted.get(level) ?? -1)) continue;
      const w = Math.max(Math.ceil(to) - Math.floor(from), start === end ? 2 : 1);
      painted.set(level, Math.floor(from) + w);
      pen.box({ x: Math.floor(from), y, w, h: Math.max(h, 1), fill: pen.colour(run?.job ?? -1) });
      continue;
    }
    if (!run) continue;
    const whole = start === run.start && end === run.end;
    const gap = whole ? 0.5 : 0;
    const box = {
      x: from + gap,
      y: y + 0.5,
      w: Math.max(to - from - 2 * gap, 2),
      h: Math.max(h - 1, 1),
    };
    const size = h >= 26 ? 13 : 11;
    const name =
      h >= 12 && !stage.dress ? shortName(pen, nameOf(problem, run.job), box.w - 5, size) : '';
    const detailed = name ? detailsOf(stage, run).map((details) => name + details) : [];
    const solid = look === 'solid';
    const count = seen.get(run.job) ?? 0;
    seen.set(run.job, count + 1);
    const { tip, ...dress } = stage.dress?.(run, box) ?? { tip: () => runText(stage, run) };
    pen.box({
      ...box,
      fill: solid ? pen.colour(run.job) : pen.tint(run.job),
      stroke: current ? pen.colours.ink : solid ? undefined : pen.colour(run.job),
      weight: current ? 2 : 1,
      radius: whole ? Math.min(6, h / 5) : 0,
      label: {
        text: firstToFit(stage, detailed, box.w, size, true) || name,
        fill: solid ? pen.colours.onAccent : pen.colours.ink,
        size,
        bold: solid,
      },
      key: solid ? `lane ${run.job} ${count && `${run.machine} ${count}`}` : undefined,
      origin: `row ${run.job}`,
      ...dress,
    });
    if (solid) drawMarks(stage, run, box);
    pen.spot({ ...box, job: run.job, tip, run });
  }
}
