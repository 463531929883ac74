/** What an algorithm holds beside its schedule: an LP's fractions, colour classes, a stack. */
import type { Problem, TraceRun } from '../engine/types';
import { machineName } from '../results/problem';
import type { Frame } from '../results/replay';
import { rough } from '../results/wording';
import { cached, groupBy } from '../support/collections';
import { drawPile } from './blocks';
import { enter, type Stage } from './layout';
import { type Pile, pack, stack } from './piles';

interface Track {
  name: string;
  pile: Pile;
  /** How much of the band it takes, beside the others. */
  size: number;
}

function groupTrack(group: number, runs: TraceRun[]): Track {
  const share = runs[0]?.share;
  const even = share !== undefined && runs.every((run) => run.share === share);
  const pile = pack(even ? runs.map((run) => ({ ...run, share: undefined })) : runs);
  const name = group < 0 ? 'No group' : `#${group + 1}${even ? ` × ${rough(share)}` : ''}`;
  return { name, pile, size: pile.peak };
}

const sorted = (groups: Map<number, TraceRun[]>) => [...groups].sort(([a], [b]) => a - b);

/** Each machine's part of the overlay: fractions stacked by their shares, whole runs level by level. */
export const heldOn = cached(({ overlay }: Frame, problem: Problem): Map<number, Track> => {
  const fractional = overlay.some((run) => run.share !== undefined);
  const heightOf = (run: TraceRun) =>
    (run.share ?? 1) *
    (problem.heights ? (problem.jobs[run.job]?.height ?? 1) / problem.capacity : 1);
  const machines = sorted(groupBy(overlay, (run) => (problem.machines.length ? run.machine : 0)));
  return new Map(
    machines.map(([machine, runs]) => {
      const pile = fractional ? stack(runs, heightOf) : pack(runs);
      const name = problem.machines.length > 1 ? machineName(problem, machine) : '';
      return [machine, { name, pile, size: Math.max(1, pile.peak) }];
    }),
  );
});

const tracksOf = cached((frame: Frame, problem: Problem): { title: string; tracks: Track[] } => {
  const { overlay } = frame;
  if (overlay.some((run) => run.group !== undefined)) {
    const groups = sorted(groupBy(overlay, (run) => run.group ?? -1));
    return { title: 'Groups', tracks: groups.map(([group, runs]) => groupTrack(group, runs)) };
  }
  const title = overlay.some((run) => run.share !== undefined) ? 'Fractions' : 'Tentative';
  return { title, tracks: [...heldOn(frame, problem).values()] };
});

export function drawOverlay(stage: Stage): void {
  const { pen, left, right } = stage;
  const { overlay } = stage.layout;
  if (overlay.height === 0) return;
  const { title, tracks } = tracksOf(stage.frame, stage.problem);
  const [top, room] = [overlay.top + 8, overlay.height - 12];
  const total = tracks.reduce((sum, track) => sum + track.size, 0);
  const gap = tracks.length > 8 ? 0 : 3;
  const tallest = title === 'Fractions' ? room : 44;
  const unit = Math.min(tallest, (room - gap * (tracks.length - 1)) / total);
  let y = top + (room - total * unit - gap * (tracks.length - 1)) / 2;
  const placed = tracks.map((track) => {
    y += track.size * unit + gap;
    return { ...track, bottom: y - gap, height: track.size * unit };
  });

  enter(stage, overlay, 'plot');
  const frame = { x: left - 2.5, y: overlay.top + 4.5, w: right - left + 5, h: overlay.height - 5 };
  pen.box({ ...frame, stroke: pen.colours.edge, dashed: true, radius: 8 });
  for (const { pile, bottom } of placed) drawPile(stage, pile, { bottom, unit, look: 'tinted' });

  enter(stage, overlay, 'names');
  const named = placed.every(({ name, height }) => name && height + gap >= 11);
  if (named) {
    for (const { name, bottom, height } of placed)
      pen.text(pen.fit(name, left - 8, 11), 0, bottom - height / 2, { size: 11 });
  } else {
    pen.text(pen.fit(title, left - 6, 12, true), 0, top + room / 2 - 7, { bold: true });
    const detail =
      title === 'Groups' ? `${tracks.length} rows` : `${stage.frame.overlay.length} in all`;
    pen.text(pen.fit(detail, left - 6, 11), 0, top + room / 2 + 8, { size: 11 });
  }
}
