/** A result, worded for people. */

import { clockOf } from '../formats/clock';
import { objectiveOf, reasonFor } from '../formats/fields';
import { machineName } from '../formats/names';
import { OBJECTIVES } from '../formats/objectives';
import { toMicroseconds, writeDuration } from '../formats/times';
import { isWords } from '../formats/timings';
import { listOf } from '../formats/words';
import type { Guarantee, Instance, Job, Objective, Result, ScheduleEntry } from '../library/index';
import { floorText, gapPercent, gapText } from '../results/gap';
import { hasDueDates } from '../results/problem';
import { guaranteeText, minimises, secondsText } from '../results/wording';
import { table } from './terminal';

const STATUS = {
  optimal: 'optimal: no schedule is better',
  feasible: 'feasible',
  infeasible: 'infeasible: there is no schedule',
  unknown: 'unknown: no schedule was found',
};

const lowered = (text: string) => text.replace(/^./, (letter) => letter.toLowerCase());

function gapLine(value: number, bound: number, least: boolean): string {
  const percent = gapPercent(value, bound);
  if (percent === '0%') return percent;
  if (percent === null) return 'not defined at a value of 0';
  return `${percent} (${lowered(gapText(value, bound, least, false))})`;
}

function guaranteeLine(guarantee: Guarantee | null, least: boolean): string {
  if (!guarantee) return 'none';
  const floor = floorText(guarantee, least);
  return guaranteeText(guarantee) + (floor && ` (${floor})`);
}

function statusLine({ status, step, time }: Result): string {
  if (status !== 'optimal' || step === undefined) return STATUS[status];
  const grid = time ? writeDuration(step) : step;
  return `optimal among schedules that interrupt jobs only at multiples of ${grid}`;
}

/** For an instance with dates or clock times. */
function unitOf(value: number, objective: Objective, origin: string): string {
  const { unit, valuesEnds } = OBJECTIVES[objective];
  if (unit === 'machines' || unit === 'weight') return '';
  const from = valuesEnds && !hasDueDates(objective) ? ` from ${origin}` : '';
  return `, in seconds${from}${unit === 'time' ? `: ${writeDuration(value)}` : ''}`;
}

export function summary(result: Result, instance: Instance, interrupted: boolean): string[] {
  const { value, bound, time, status } = result;
  const objective = objectiveOf(instance);
  const least = minimises(objective);
  const cause = interrupted ? 'by Ctrl-C' : 'early; --time-limit gives it longer';
  const stopped = result.stopped && status !== 'optimal' ? ` (stopped ${cause})` : '';
  const rows = [['Status', statusLine(result) + stopped]];
  if (value !== null) {
    const unit = time ? unitOf(value, objective, time.origin) : '';
    rows.push(['Value', `${value} (${OBJECTIVES[objective].meaning}${unit})`]);
    rows.push(['Bound', `${bound} (proven limit on the optimum)`]);
    if (bound !== null) rows.push(['Gap', gapLine(value, bound, least)]);
    rows.push(['Guarantee', guaranteeLine(result.guarantee, least)]);
  }
  if (value !== null && result.moved) {
    const { moved } = result;
    rows.push(['Moved', moved.length === 0 ? 'none' : `${moved.length} (${listOf(moved, 8)})`]);
  }
  rows.push(['Algorithm', `${result.algorithm}, ${secondsText(result.seconds)}`]);
  return table(rows);
}

/** By how much the job of an entry is late, if it is. */
function delays(instance: Instance): (entry: ScheduleEntry) => string {
  const clock = clockOf(instance);
  const jobs = new Map<string, Job>(instance.jobs?.map((job, at) => [`${job.id ?? at + 1}`, job]));
  const seconds = (time: number | string) =>
    clock ? clock.toSeconds(isWords(time) ? time : '0:00') : Number(time);
  return ({ job, machine, end }) => {
    const deadline = jobs.get(`${job}`)?.deadline;
    const due = Array.isArray(deadline) ? deadline[machine] : deadline;
    const late = due == null ? 0 : toMicroseconds(seconds(end) - seconds(due));
    if (!(late > 0)) return '';
    return `${clock ? writeDuration(late) : late} late`;
  };
}

/** For each entry: which piece of its job it is, how late it ends, and whether the job has moved. */
function notesOn({ schedule, moved }: Result, instance: Instance): string[] {
  const delayOf = hasDueDates(objectiveOf(instance)) ? delays(instance) : () => '';
  const changed = new Set(moved);
  const pieces = new Map<unknown, number>();
  for (const { job } of schedule) pieces.set(job, (pieces.get(job) ?? 0) + 1);
  const seen = new Map<unknown, number>();
  return schedule.map((entry) => {
    const piece = (seen.get(entry.job) ?? 0) + 1;
    seen.set(entry.job, piece);
    const all = pieces.get(entry.job);
    const notes = [
      instance.resumable && all !== 1 && `piece ${piece} of ${all}`,
      piece === all && delayOf(entry),
      piece === 1 && changed.has(entry.job) && 'moved',
    ];
    return notes.filter(Boolean).join(', ');
  });
}

/** The schedule, or for matching the chosen edges. */
export function choices(result: Result, instance: Instance): string[] {
  if (result.chosen?.length) {
    const chosen = new Set(result.chosen.map(String));
    const rows = (instance.edges ?? [])
      .map((edge, i) => [edge.id ?? i + 1, edge.from, edge.to, edge.weight ?? 1])
      .filter(([id]) => chosen.has(String(id)));
    return table([['Edge', 'From', 'To', 'Weight'], ...rows]);
  }
  if (result.schedule.length === 0) return [];
  const names = Array.isArray(instance.machines) ? instance.machines : [];
  const notes = notesOn(result, instance);
  const noted = notes.some(Boolean);
  const rows = result.schedule.map(({ job, machine, start, end }, at) => [
    job,
    names[machine] ?? machineName(machine),
    start,
    end,
    ...(noted ? [notes[at] ?? ''] : []),
  ]);
  return table([['Job', 'Machine', 'Start', 'End', ...(noted ? ['Note'] : [])], ...rows]);
}

export function leftOut(result: Result): string[] {
  const explained = result.value === null;
  const ids = explained ? Object.keys(result.reasons) : result.unscheduled;
  if (ids.length === 0) return [];
  const rows = ids.map((id) => [id, reasonFor(result, id) ?? 'It was not chosen.']);
  return table([[explained ? 'Job' : `Left out (${ids.length})`, 'Why'], ...rows]);
}

export function steps({ trace }: Result): string[] {
  if (!trace?.length) return [];
  return table([
    ['Step', 'Kind', 'Why'],
    ...trace.map((step, i) => [i + 1, step.kind, step.reason]),
  ]);
}
