/** The few words beside a job's row. */

import type { TraceRun } from '../engine/types';
import type { Clock } from '../formats/clock';
import { OBJECTIVES } from '../formats/objectives';
import { endOf, tardinessOf, windowOf } from '../results/problem';
import { exact, lengthText } from '../results/wording';
import type { Row, Stage } from './layout';

const briefTime = (time: number, clock: Clock | null) =>
  clock ? clock.wallDate(time).toISOString().slice(11, 16) : exact(time);

/** The algorithm's own label where it gave one, and otherwise what the picture alone leaves unsaid. */
export function noteOf(stage: Stage, row: Row, placed: TraceRun[], tried: TraceRun[]): string {
  const { frame, playback, problem } = stage;
  const { clock } = playback;
  const label = frame.labels.get(row.job);
  if (label !== undefined) return label;
  const weighing = frame.step?.kind === 'consider' || frame.rivals.length > 0;
  if (weighing && tried[0] && !tried[1] && !placed[0])
    return `ends ${briefTime(tried[0].end, clock)}`;
  if (row.out && frame.step) return 'passed over';
  if (frame !== playback.final || !placed[0]) return '';
  const { pin, required } = problem.jobs[row.job] ?? {};
  const duty = pin ? 'pinned' : required && problem.objective === 'throughput' && 'must run';
  return [costOf(stage, placed), duty].filter(Boolean).join(' · ');
}

/** What a job adds to a value that is made of times. */
function costOf({ problem, playback: { clock } }: Stage, placed: TraceRun[]): string {
  const weight = windowOf(problem, placed[0] as TraceRun)?.weight ?? 1;
  const weighted = (time: number) =>
    `${exact(weight)} × ${lengthText(time, clock)} = ${lengthText(weight * time, clock)}`;
  if (problem.objective === 'completion') return weighted(endOf(placed));
  const late = tardinessOf(problem, placed);
  if (late === 0) return '';
  const counts = OBJECTIVES[problem.objective].unit === 'weighted_time' && weight !== 1;
  return counts ? `late: ${weighted(late)}` : `${lengthText(late, clock)} late`;
}

/** Writes a note in the widest free stretch of the row, outside the windows if it fits there. */
export function drawNote(
  stage: Stage,
  row: Row,
  note: string,
  blocks: { start: number; end: number }[],
): void {
  const { pen, left, right, x } = stage;
  const width = pen.measure(note, 12) + 12;
  const beside = (stretches: { start: number; end: number }[]) => {
    const from = stretches.reduce((least, { start }) => Math.min(least, x(start)), right);
    const to = stretches.reduce((most, { end }) => Math.max(most, x(end)), left);
    const after = right - to >= Math.min(width, from - left);
    return after
      ? { at: to + 9, room: right - to, after }
      : { at: from - 9, room: from - left, after };
  };
  const windows = row.windows.map((w) => ({ start: w.release, end: w.deadline ?? w.release }));
  const outside = beside([...windows, ...blocks]);
  const inside = beside(blocks);
  const { at, room, after } =
    outside.room >= width || outside.room + 40 > inside.room ? outside : inside;
  const text = pen.fit(note, room - 10, 12);
  if (text !== note && text.length < 8) return;
  const w = pen.measure(text, 12) + 6;
  const fill = row.out || !stage.frame.step ? pen.colours.muted : pen.colours.ink;
  const box = { x: after ? at - 3 : at - w + 3, y: row.middle - 8, w, h: 16 };
  pen.box({ ...box, fill: pen.colours.surface, radius: 4, label: { text, fill, size: 12 } });
  pen.spot({ ...box, job: row.job, tip: () => note });
}
