/** A plan in a planner's words: what it comes to, how good it is, and where each job is. */

import type { Objective, TraceRun } from '../engine/types';
import { filledIn } from '../formats/objective-facts';
import { OBJECTIVES } from '../formats/objectives';
import type { Understanding } from '../formats/reading';
import { DAY } from '../formats/times';
import { momentText, stretchText } from './dates';
import { gapText, meets } from './gap';
import type { Playback } from './playback';
import { endOf, hasDueDates, itemsOf, machineName, tardinessOf } from './problem';
import { counted, countsJobs, exact, gridText, lengthText, minimises, valueText } from './wording';

const NOUNS =
  /\b(order|talk|task|request|booking|meeting|patient|flight|event|lesson|lecture|shift|session|appointment|exam|course|operation|trip|ticket|project|part|item|visit|interview|game|test|build)s?\b/i;

/** What the owner calls a job, going by the header over their names. */
export function nounOf(columns: Understanding['columns'] | undefined, objective: Objective) {
  if (objective === 'matching') return 'pair';
  const header = columns?.find(({ field }) => field === 'id')?.header ?? '';
  return NOUNS.exec(header.replaceAll('_', ' '))?.[1]?.toLowerCase() ?? 'job';
}

/** By turns what is stressed and what is not. `value` is the result's. */
export function headlineOf(playback: Playback, value: number, noun: string): string[] {
  const { problem, clock, final } = playback;
  const [placed, count] = [final.placed.size, itemsOf(problem).length];
  const all = counted(count, noun);
  const some = placed === count && count > 1 ? `All ${all}` : `${exact(placed)} of ${all}`;
  const runs = [...final.placed.values()];
  const done = count > 0 ? momentText(endOf(runs.flat()), clock) : '–';
  const late = runs.map((each) => tardinessOf(problem, each)).filter((time) => time > 0);
  if (countsJobs(problem)) return [some, ' planned'];
  if (hasDueDates(problem.objective) && late.length === 0) return [some, ' on time'];
  const sum = late.reduce((total, time) => total + time, 0);
  const worth = valueText(value, problem, clock);
  const blanks = {
    all,
    some,
    done,
    value: worth,
    late: exact(late.length),
    delay: lengthText(sum, clock),
    weighted: meets(sum, value) ? '' : ` (weighted, ${worth})`,
  };
  return OBJECTIVES[problem.objective].headline
    .map((part) => filledIn(part, blanks))
    .filter(Boolean);
}

/** How near the best a value is proven to be. */
export function qualityOf(
  { problem, result, clock }: Playback,
  value: number,
  bound: number | null,
) {
  const { objective } = problem;
  if (bound === null) return { best: false, text: 'A better plan may exist' };
  const unbeaten = countsJobs(problem) ? 'No plan fits in more' : OBJECTIVES[objective].unbeaten;
  if (meets(value, bound)) return { best: true, text: unbeaten + gridText(result, clock) };
  if (objective === 'machines')
    return { best: false, text: `No plan needs fewer than ${exact(Math.ceil(bound))}` };
  if (bound === 0) return { best: false, text: 'A better plan may exist' };
  return { best: false, text: gapText(value, bound, minimises(objective), false) };
}

/** "Mill, Wed 17, 08:00–12:00", from the first of a job's pieces to the last. */
export function runsText(playback: Playback, runs: TraceRun[], { withEnd = true } = {}): string {
  const { problem, clock, extent } = playback;
  const machines = new Set(runs.map(({ machine }) => machineName(problem, machine)));
  const start = runs.reduce((first, run) => Math.min(first, run.start), Infinity);
  const brief = extent[1] - extent[0] < 21 * DAY;
  const when = withEnd
    ? stretchText(start, endOf(runs), clock, brief)
    : momentText(start, clock, brief);
  return problem.machines.length === 1 ? when : `${[...machines].join(' and ')}, ${when}`;
}

/** Nothing for a job that has no place. */
export function placeText(playback: Playback, job: number, form = { withEnd: true }): string {
  const runs = playback.final.placed.get(job);
  if (!runs) return '';
  return runs.length === 0 ? 'chosen' : runsText(playback, runs, form);
}
