/** Arranges runs that overlap in time, one above another. */
import type { TraceRun } from '../engine/types';

export interface Piece {
  /** `null` where a piece stands for many runs at once. */
  run: TraceRun | null;
  start: number;
  end: number;
  low: number;
  high: number;
}

export interface Pile {
  pieces: Piece[];
  peak: number;
}

const byStart = (runs: TraceRun[]) => runs.toSorted((a, b) => a.start - b.start || b.end - a.end);

const pile = (pieces: Piece[]): Pile => ({
  pieces,
  peak: pieces.reduce((peak, piece) => Math.max(peak, piece.high), 0),
});

/** Each run whole, on the lowest level that is free. */
export function pack(runs: TraceRun[]): Pile {
  const freeAt: number[] = [];
  return pile(
    byStart(runs).map((run) => {
      const { start, end } = run;
      // A run of no length takes up no machine, so it opens no level.
      if (end <= start) return { run, start, end, low: 0, high: 1 };
      const free = freeAt.findIndex((time) => time <= start + 1e-9);
      const low = free < 0 ? freeAt.length : free;
      freeAt[low] = end;
      return { run, start, end, low, high: low + 1 };
    }),
  );
}

/** The summed height of the runs, as a staircase with no piece where nothing runs. */
export function load(runs: TraceRun[], heightOf: (run: TraceRun) => number): Pile {
  const changes = new Map<number, number>();
  for (const run of runs) {
    changes.set(run.start, (changes.get(run.start) ?? 0) + heightOf(run));
    changes.set(run.end, (changes.get(run.end) ?? 0) - heightOf(run));
  }
  const times = [...changes.keys()].sort((a, b) => a - b);
  const pieces: Piece[] = [];
  let high = 0;
  times.forEach((start, index) => {
    high += changes.get(start) ?? 0;
    const end = times[index + 1];
    if (end !== undefined && high > 1e-9) pieces.push({ run: null, start, end, low: 0, high });
  });
  return pile(pieces);
}

/** The stretches in which at least one of the runs is running. */
export function covered(runs: TraceRun[]): { start: number; end: number }[] {
  const stretches: { start: number; end: number }[] = [];
  for (const { start, end } of byStart(runs)) {
    const last = stretches.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (end > start) stretches.push({ start, end });
  }
  return stretches;
}

const MOST_STACKING_WORK = 400_000;

/**
 * Each run on top of those that run at the same instant, so that the top edge is the true load.
 * A run is cut into pieces where those below it change. Too deep a pile shows its load alone.
 */
export function stack(runs: TraceRun[], heightOf: (run: TraceRun) => number): Pile {
  const waiting = byStart(runs).reverse();
  const times = [...new Set(runs.flatMap((run) => [run.start, run.end]))].sort((a, b) => a - b);
  const pieces: Piece[] = [];
  let running: { run: TraceRun; piece?: Piece }[] = [];
  let work = 0;
  for (const time of times) {
    while (waiting.at(-1)?.start === time) running.push({ run: waiting.pop() as TraceRun });
    // What ends last lies lowest, so an ending never moves the others.
    running = running.filter(({ run }) => run.end > time).sort((a, b) => b.run.end - a.run.end);
    work += running.length;
    if (work > MOST_STACKING_WORK) return load(runs, heightOf);
    let low = 0;
    for (const entry of running) {
      const { run, piece } = entry;
      const high = low + heightOf(run);
      if (piece?.low !== low) {
        if (piece) piece.end = time;
        entry.piece = { run, start: time, end: run.end, low, high };
        pieces.push(entry.piece);
      }
      low = high;
    }
  }
  return pile(pieces);
}
