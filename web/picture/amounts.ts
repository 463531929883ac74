/** A job's weight, cost and height in words, where they tell it from the other jobs. */
import type { Problem, ProblemWindow } from '../engine/types';
import { exact } from '../results/wording';
import { cached } from '../support/collections';
import type { Stage } from './layout';

const WEIGHTED = ['throughput', 'completion', 'tardiness'];

const telling = cached(({ jobs, objective, budget, heights }: Problem) => {
  const anyBut1 = (key: 'weight' | 'cost') =>
    jobs.some(({ windows }) => windows.some((window) => window[key] !== 1));
  return {
    weight: WEIGHTED.includes(objective) && anyBut1('weight'),
    cost: budget !== null && anyBut1('cost'),
    height: heights,
  };
});

/** The same numbers, from the longest wording to the shortest; none where there is nothing to tell. */
export function amountsOf(problem: Problem, job: number, window?: ProblemWindow): string[] {
  if (!window) return [];
  const all = { weight: window.weight, cost: window.cost, height: problem.jobs[job]?.height ?? 1 };
  const parts = (['weight', 'cost', 'height'] as const)
    .filter((name) => telling(problem)[name])
    .map((name) => ({ name, number: exact(all[name]) }));
  if (parts.length === 0) return [];
  return [
    parts.map(({ name, number }) => `${name} ${number}`).join(', '),
    parts.map(({ name, number }) => `${name[0]} ${number}`).join(', '),
    parts.map(({ name, number }) => name[0] + number).join(' '),
  ];
}

/** The first of the wordings that fits into a block of this width. */
export const firstToFit = (
  { pen }: Stage,
  texts: string[],
  width: number,
  size = 12,
  bold = false,
) => texts.find((text) => pen.measure(text, size, bold) <= width - 6) ?? '';
