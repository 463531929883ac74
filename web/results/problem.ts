/** Looks up names and windows in a problem. */
import type { Id, Problem, ProblemWindow, TraceRun } from '../engine/types';
import { machineName as numbered } from '../formats/names';

/** Jobs, or for matching edges. */
export const itemsOf = (problem: Problem): { id: Id }[] =>
  problem.objective === 'matching' ? problem.edges : problem.jobs;

export const nameOf = (problem: Problem, job: number) => String(itemsOf(problem)[job]?.id ?? '');

export const machineName = (problem: Problem, machine: number) =>
  problem.machines[machine] ?? numbered(machine);

/** A window that its job fills: an interval. */
export const isFixed = ({ release, deadline, length }: ProblemWindow) =>
  deadline !== null && Math.abs(deadline - release - length) < 1e-9;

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
      end <= (window.deadline ?? Infinity) + slack,
  );
  const alike = holding.filter((window) => Math.abs(end - start - window.length) <= slack);
  return alike.sort((a, b) => a.cost - b.cost)[0] ?? holding[0] ?? windows[0];
}
