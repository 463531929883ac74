/** Gathers a trace's figures, or a run's progress, into charts. */
import type { Progress, Step } from '../engine/types';
import { cached } from '../support/collections';

export interface Point {
  x: number;
  y: number;
  /** How many steps must be played before it shows. */
  step: number;
}

export interface Chart {
  over: 'seconds' | 'steps';
  /** Where the horizontal axis ends: the same for all the charts of a run. */
  last: number;
  series: { name: string; points: Point[] }[];
}

const MOST_CHARTS = 3;

/** Value and bound share a chart, since the gap between them is the point; others have their own. */
function chartsOf(steps: Pick<Step, 'figures'>[]): Chart[] {
  const timed = steps.some(({ figures }) => figures?.seconds !== undefined);
  const named = new Map<string, Point[]>();
  let seconds = 0;
  steps.forEach(({ figures = {} }, index) => {
    seconds = figures.seconds ?? seconds;
    for (const [name, y] of Object.entries(figures)) {
      if (name === 'seconds' || !Number.isFinite(y)) continue;
      if (!named.has(name)) named.set(name, []);
      named.get(name)?.push({ x: timed ? seconds : index + 1, y, step: index + 1 });
    }
  });
  const all = [...named].map(([name, points]) => ({ name, points }));
  const paired = all.filter(({ name }) => name === 'value' || name === 'bound');
  // A value that only climbs as jobs are placed says nothing that the timeline does not.
  const closing = timed || (named.get('bound')?.length ?? 0) > 1 || paired.length === 2;
  return [
    closing ? paired : [],
    ...all.filter((each) => !paired.includes(each)).map((each) => [each]),
  ]
    .filter((series) => series.some(({ points }) => points.length > 1))
    .slice(0, MOST_CHARTS)
    .map((series) => ({
      over: timed ? 'seconds' : 'steps',
      last: timed ? seconds : steps.length,
      series,
    }));
}

export const stepCharts = cached(chartsOf);

export const progressCharts = (progress: Progress[]) =>
  chartsOf(
    progress.map(({ value, bound, seconds }) => ({
      figures: { value: value ?? Number.NaN, bound: bound ?? Number.NaN, seconds },
    })),
  );
