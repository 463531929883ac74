/** Where a job may be pinned, and the edits that pin it or make it a must. */
import type { Id, Instance, Job, Problem, TraceRun } from '../../engine/types';
import { changeoverBetween, piecesOf, type Starts, startsOf } from '../../results/calendar';
import { wallOf } from '../../results/dates';
import type { Playback } from '../../results/playback';
import { endOf } from '../../results/problem';
import { cached, groupBy } from '../../support/collections';
import { clamp, tidy } from '../../support/numbers';
import { type Item, idOf, withField, writeTime } from '../edits';
import { referenceTo } from '../machines';

export interface Placing {
  job: number;
  machine: number;
  start: number;
  length: number;
}

export const takesRules = ({
  objective,
  preemptive,
}: Pick<Instance | Problem, 'objective' | 'preemptive'>) =>
  objective !== 'coverage' && objective !== 'matching' && !preemptive;

const runsByMachine = cached(({ final }: Playback) =>
  groupBy([...final.placed.values()].flat(), (run) => run.machine),
);

export function runsOf(
  { problem }: Playback,
  { job, machine, start, length }: Placing,
): TraceRun[] {
  return piecesOf(problem, machine, start, length).map(([from, end]) => ({
    job,
    machine,
    start: from,
    end,
  }));
}

/** Where a job is, or for one that is left out, the first place that its windows and the hours allow. */
export function placingOf(playback: Playback, job: number): Placing | undefined {
  const runs = playback.final.placed.get(job) ?? [];
  if (runs[0]) {
    const length = runs.reduce((sum, { start, end }) => sum + end - start, 0);
    return { job, machine: runs[0].machine, start: runs[0].start, length };
  }
  const window = playback.problem.jobs[job]?.windows[0];
  if (!window) return undefined;
  for (let machine = 0; machine < playback.lanes; machine++) {
    const [starts] = freeStarts(playback, job, machine);
    if (starts) return { job, machine, start: starts.first, length: starts.length };
  }
  return { job, machine: window.machine ?? 0, start: window.release, length: window.length };
}

/** The starts that the job's windows, the machine's hours and the other pins leave. */
export function freeStarts(playback: Playback, job: number, machine: number): Starts[] {
  const { problem, extent, final } = playback;
  let free = startsOf(problem, job, machine, 2 * extent[1] - extent[0]);
  if (problem.heights || problem.objective === 'machines') return free;
  for (const { job: other, start, end } of runsByMachine(playback).get(machine) ?? []) {
    const { pin } = problem.jobs[other] ?? {};
    if (other === job || pin?.start === undefined || end === start) continue;
    const before = start - changeoverBetween(problem, job, other);
    const after = endOf(final.placed.get(other) ?? []) + changeoverBetween(problem, other, job);
    free = free
      .flatMap((starts) => [
        { ...starts, last: Math.min(starts.last, tidy(before - starts.length)) },
        { ...starts, first: Math.max(starts.first, tidy(after)) },
      ])
      .filter(({ first, last }) => first <= last);
  }
  return free;
}

/** The free start nearest to the one that is wanted; only one beyond `past`, if that is given. */
export function nearestPlacing(playback: Playback, wanted: Omit<Placing, 'length'>, past?: number) {
  const { job, machine } = wanted;
  const off = ({ start }: Placing) => Math.abs(start - wanted.start);
  return freeStarts(playback, job, machine)
    .map(({ first, last, length }) => ({
      job,
      machine,
      start: clamp(wanted.start, first, last),
      length,
    }))
    .filter(({ start }) => past === undefined || (start - past) * (wanted.start - past) > 0)
    .sort((a, b) => off(a) - off(b))[0];
}

/** To where the job was, or to a neighbour's edge, if that is within `reach`; or else to a round time. */
export function snappedStart(
  playback: Playback,
  from: Placing,
  to: Placing,
  grain: number,
  reach: number,
) {
  const { problem, clock } = playback;
  if (Math.abs(to.start - from.start) <= reach) return from.start;
  const off = (start: number) => Math.abs(start - to.start);
  const [edge] = (runsByMachine(playback).get(to.machine) ?? [])
    .filter(({ job }) => job !== to.job)
    .flatMap(({ job, start, end }) => [start, end + changeoverBetween(problem, job, to.job)])
    .filter((start) => off(start) <= reach)
    .sort((a, b) => off(a) - off(b));
  const shift = clock ? wallOf(clock, 0) : 0;
  return tidy(edge ?? Math.round((to.start + shift) / grain) * grain - shift);
}

export function withJobs(instance: Instance, ids: Id[], change: (job: Job) => Job): Instance {
  const named = new Set(ids.map(String));
  const jobs = instance.jobs?.map((job, at) =>
    named.has(String(idOf(job as Item, at))) ? change(job) : job,
  );
  return { ...instance, jobs };
}

/** Where the number of machines is the goal, a pin holds only the time. */
export function withPin(
  instance: Instance,
  { problem, clock }: Playback,
  placing: Placing,
): Instance {
  const start = writeTime(placing.start, clock);
  const machine = referenceTo(instance, placing.machine);
  const pin = problem.objective === 'machines' ? { start } : { machine, start };
  return withJobs(instance, [problem.jobs[placing.job]?.id ?? ''], (job) => ({ ...job, pin }));
}

export const withoutPins = (instance: Instance, ids: Id[]) =>
  withJobs(instance, ids, (job) => withField(job, 'pin', undefined));

export const withRequired = (instance: Instance, ids: Id[], required: boolean) =>
  withJobs(instance, ids, (job) => withField(job, 'required', required || undefined));
