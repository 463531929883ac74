/** Looks up names and windows in a problem. */

import type { Id, Objective, Problem, ProblemWindow, TraceRun } from '../engine/types';
import { machineName as numbered } from '../formats/names';
import { takesField, valuesEnds } from '../formats/objective-facts';
import { cached } from '../support/collections';
import { tidy } from '../support/numbers';

/** Jobs, or for matching edges. */
export const itemsOf = (problem: Problem): { id: Id }[] =>
  problem.objective === 'matching' ? problem.edges : problem.jobs;

/** Each job's position, by its id as text. */
export const positionsOf = cached(
  (problem: Problem) => new Map(itemsOf(problem).map(({ id }, index) => [String(id), index])),
);

export const nameOf = (problem: Problem, job: number) => String(itemsOf(problem)[job]?.id ?? '');

export const machineName = (problem: Problem, machine: number) =>
  problem.machines[machine] ?? numbered(machine);

/** Whether a deadline is a due date, which a job may pass. */
export const hasDueDates = (objective: Objective) =>
  valuesEnds(objective) && takesField(objective, 'deadline');

/** Whether every job runs, and no deadline says where time ends. */
export const isOpenEnded = valuesEnds;

export const endOf = (runs: { end: number }[]) =>
  runs.reduce((latest, { end }) => Math.max(latest, end), -Infinity);

/** A window that its job fills: an interval. */
export const isFixed = ({ release, deadline, length }: ProblemWindow, objective?: Objective) =>
  deadline !== null &&
  !(objective && hasDueDates(objective)) &&
  Math.abs(deadline - release - length) < 1e-9;

/** A job's window, as a drag or a key has changed it. */
export interface WindowEdit {
  job: number;
  window: number;
  changed: ProblemWindow;
}

/** The window that a run lies in, for its weight and cost. */
export function windowOf(problem: Problem, { job, machine, start, end }: TraceRun) {
  const slack = 1e-9 * Math.max(1, Math.abs(end) * 1e-3);
  const windows = problem.jobs[job]?.windows ?? [];
  const holding = windows.filter(
    (window) =>
      (window.machine ?? machine) === machine &&
      window.release <= start + slack &&
      (hasDueDates(problem.objective) || end <= (window.deadline ?? Infinity) + slack),
  );
  const alike = holding.filter((window) => Math.abs(end - start - window.length) <= slack);
  return alike.sort((a, b) => a.cost - b.cost)[0] ?? holding[0] ?? windows[0];
}

/** How long after its due date a job ends; 0 where it is on time, or has none. */
export function tardinessOf(problem: Problem, runs: TraceRun[]): number {
  const due = hasDueDates(problem.objective) && runs[0] && windowOf(problem, runs[0])?.deadline;
  return typeof due === 'number' ? Math.max(0, tidy(endOf(runs) - due)) : 0;
}
