/** A result, worded for people. */

import { objectiveOf, reasonFor } from '../formats/fields';
import { machineName } from '../formats/names';
import { writeDuration } from '../formats/times';
import type { Guarantee, Instance, Result } from '../library/index';
import { floorText, gapPercent, gapText } from '../results/gap';
import { guaranteeText, minimises, secondsText } from '../results/wording';
import { table } from './terminal';

const MEANING = {
  throughput: 'total weight of the chosen jobs',
  coverage: 'time covered',
  completion: 'sum of weight × end',
  machines: 'machines needed',
  matching: 'total weight of the chosen edges',
  makespan: 'end of the last job',
  tardiness: 'sum of weight × time late',
  lateness: 'longest time late',
};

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

export function summary(result: Result, instance: Instance, interrupted: boolean): string[] {
  const { value, bound, time, status } = result;
  const objective = objectiveOf(instance);
  const least = minimises(objective);
  const cause = interrupted ? 'by Ctrl-C' : 'early; --time-limit gives it longer';
  const stopped = result.stopped && status !== 'optimal' ? ` (stopped ${cause})` : '';
  const rows = [['Status', STATUS[status] + stopped]];
  if (value !== null) {
    let unit = '';
    if (time && objective === 'coverage') unit = `, in seconds: ${writeDuration(value)}`;
    if (time && objective === 'completion') unit = `, in seconds from ${time.origin}`;
    rows.push(['Value', `${value} (${MEANING[objective]}${unit})`]);
    rows.push(['Bound', bound === null ? 'none proven' : `${bound} (proven limit on the optimum)`]);
    if (bound !== null) rows.push(['Gap', gapLine(value, bound, least)]);
    rows.push(['Guarantee', guaranteeLine(result.guarantee, least)]);
  }
  rows.push(['Algorithm', `${result.algorithm}, ${secondsText(result.seconds)}`]);
  return table(rows);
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
  const rows = result.schedule.map(({ job, machine, start, end }) => [
    job,
    names[machine] ?? machineName(machine),
    start,
    end,
  ]);
  return table([['Job', 'Machine', 'Start', 'End'], ...rows]);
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
