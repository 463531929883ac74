/** A comparison as the table that the page and the command show. */
import type { Problem } from '../engine/types';
import type { Clock } from '../formats/clock';
import { messageOf } from '../support/errors';
import type { Comparison, Entry } from './comparison';
import { closeness, type Limits, meets, tightest } from './gap';
import {
  boundText,
  guaranteeText,
  minimises,
  noScheduleText,
  secondsText,
  valueText,
} from './wording';

export const HEADINGS = {
  algorithm: 'Algorithm',
  value: 'Value',
  bar: 'Nearness to the bound',
  ratio: 'Value ÷ bound',
  guarantee: 'Guarantee (the mark)',
  time: 'Time',
};

export interface Cells {
  value: string;
  /** Both from 0 to 1: how much of the bar is filled, and where the guarantee stands on it. */
  bar: { share: number; mark: number | null };
  ratio: string;
  guarantee: string;
  time: string;
  best: boolean;
}

/** A row has figures, or a note that says why it has none. */
export type Row = Entry & { ratio: number | null } & ({ cells: Cells } | { note: string });

export interface ComparisonTable extends Limits {
  rows: Row[];
  /** "The best is at most", and the figure; `null` while no bound is proven. */
  limit: { words: string; figure: string } | null;
  /** How many of the algorithms have run. */
  finished: number;
}

function noteOf(entry: Entry, { running, done }: Comparison): string {
  if (entry.error) return messageOf(entry.error);
  if (entry.result) return noScheduleText(entry.result);
  if (entry === running) return 'Running…';
  return done ? 'Not run.' : 'Waiting…';
}

export function tableOf(
  comparison: Comparison,
  problem: Problem,
  clock: Clock | null,
): ComparisonTable {
  const { entries } = comparison;
  const least = minimises(problem.objective);
  const results = entries.map(({ result }) => result);
  const { value: best, bound } = tightest(problem, results);
  const rows = entries.map((entry): Row => {
    if (entry.result?.value == null)
      return { ...entry, ratio: null, note: noteOf(entry, comparison) };
    const { value, guarantee, seconds, stopped } = entry.result;
    const share = closeness(value, bound ?? best ?? value, least);
    const ratio = bound === null || (least && share === 0) ? null : least ? 1 / share : share;
    const promised = guarantee?.ratio ?? 1;
    const cells = {
      value: valueText(value, problem, clock),
      bar: { share, mark: promised > 1 ? 1 / promised : null },
      ratio: ratio?.toFixed(3) ?? '–',
      guarantee: guaranteeText(guarantee),
      // Running until it is stopped is what `auto` is for.
      time: secondsText(seconds) + (stopped && entry.algorithm.id !== 'auto' ? ', stopped' : ''),
      best: meets(value, best),
    };
    return { ...entry, ratio, cells };
  });
  const reached = meets(best, bound);
  const words = reached ? 'The best possible is' : `The best is at ${least ? 'least' : 'most'}`;
  const write = reached ? valueText : boundText;
  return {
    value: best,
    bound,
    rows,
    limit: bound === null ? null : { words, figure: write(bound, problem, clock) },
    finished: entries.filter(({ result, error }) => result ?? error).length,
  };
}
