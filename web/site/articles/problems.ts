/** Made from the tables in scripts/fields by `npm run fields`. */
import type { Objective } from '../../engine/objective';

/** Each objective's paragraphs in the guide. */
// biome-ignore format: it is generated.
export const PROBLEMS: Record<Objective, string[]> = {
  throughput: ["There is more work than time. Each job has a length and a window in which it must run, or a few to choose from, and a machine runs one job at a time. Choose the jobs to run, and when, so that their weights sum to as much as possible; with equal weights, that is as many jobs as possible.","Jobs may also have costs, which must stay within a budget, or heights, which let several share a machine up to its capacity."],
  coverage: ["Here jobs may overlap, and what counts is the time during which at least one of them is running. Slide each job inside its window so as to leave as little time uncovered as possible. An hour covered twice counts once.","With a budget, each job has a cost, and only some can be afforded."],
  completion: ["Every job must run, and each would like to end early. Multiply each job's end by its weight, and make the sum as small as possible; with equal weights, that is the least average wait.","Short, heavy jobs should go first. It gets hard when jobs arrive over time, wait for one another, or take a different time on each machine."],
  machines: ["Every job must run inside its window, and machines can be hired as needed. Use as few as possible.","Once the start times are fixed, the machines needed are the most jobs that run at one instant: the peak of the load curve. So the task is to slide the jobs until that peak is low."],
  matching: ["There is no time here. Each edge joins two things that could be paired, and has a weight and a cost. Choose edges, no two sharing an end, of the most weight that the budget allows.","It is the plainest setting for the method that also schedules on a budget: put a price λ on cost, solve without the budget, and search for the right price."],
  makespan: ["Every job must run, and all that counts is when the last one ends. Share the jobs among the machines, and order them, so that this is as soon as possible.","On one machine any order would do, but for releases and changeovers. On two it is already as hard as splitting numbers into equal halves."],
  tardiness: ["Every job must run, and its deadline is a due date: it may end later, at a price. Multiply the time by which each job is late by its weight, and make the sum as small as possible. Ending early earns nothing."],
  lateness: ["Every job must run, and its deadline is a due date. Only the job that is latest counts: make its delay as short as possible.","On one machine with every job at hand, the earliest due date goes first. Releases make it hard."],
};
