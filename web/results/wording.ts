/** How the page and the command word numbers, objectives and guarantees. */

import type { Guarantee, Objective, Problem, Result } from '../engine/types';
import type { Clock } from '../formats/clock';
import { OBJECTIVES } from '../formats/objectives';

const exactly = new Intl.NumberFormat('en', { maximumFractionDigits: 9 });
const roughly = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const tiny = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const exact = (value: number) => exactly.format(value);
export const rough = (value: number) => (Math.abs(value) < 1 ? tiny : roughly).format(value);

/** For a ratio or a gap, which rounded down would claim more than is proven. */
export const upToHundredth = (value: number) => Math.ceil(value * 100 - 1e-6) / 100;

export const counted = (count: number, noun: string) =>
  `${exact(count)} ${noun}${count === 1 ? '' : 's'}`;

export const timeText = (time: number, clock: Clock | null) =>
  clock ? clock.format(time).replace(/T(\d\d:\d\d)(:00(?!\.))?/, ' $1') : exact(time);

export function lengthText(length: number, clock: Clock | null): string {
  if (!clock) return exact(length);
  const parts = [
    [Math.floor(length / 3600), 'h'],
    [Math.floor((length % 3600) / 60), 'min'],
    [length % 60, 's'],
  ] as const;
  const shown = parts.filter(([amount]) => amount > 0);
  return shown.map(([amount, unit]) => `${rough(amount)} ${unit}`).join(' ') || '0 s';
}

export function secondsText(seconds: number): string {
  if (seconds < 0.001) return 'under 1 ms';
  return seconds < 0.9995 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export { OBJECTIVES };

/** Why a result has no value. */
export const noScheduleText = ({ status }: Result) =>
  status === 'infeasible'
    ? 'No schedule can hold every job.'
    : 'Stopped before there was any schedule.';

export const minimises = (objective: Objective) => !OBJECTIVES[objective].maximises;

/** To follow a claim about all schedules, where it holds only on a grid of interruptions. */
export const gridText = (result: Result | null, clock: Clock | null) =>
  result?.step === undefined
    ? ''
    : `, with interruptions at multiples of ${lengthText(result.step, clock)}`;

export const countsJobs = ({ objective, jobs }: Problem) =>
  objective === 'throughput' && jobs.every((job) => job.windows.every((w) => w.weight === 1));

/** A value, with its unit where it has one. */
export function valueText(value: number, problem: Problem, clock: Clock | null): string {
  const { unit } = OBJECTIVES[problem.objective];
  if (unit === 'machines') return counted(value, 'machine');
  if (clock && unit !== 'weight') return lengthText(value, clock);
  if (countsJobs(problem) && Number.isInteger(value)) return counted(value, 'job');
  return exact(value);
}

/** A bound that no schedule has reached. An LP's has endless decimals, and is rounded to its safe side. */
export function boundText(bound: number, problem: Problem, clock: Clock | null): string {
  const scale = Math.abs(bound) < 10 ? 10_000 : 100;
  const scaled = Number((bound * scale).toPrecision(13));
  const round = minimises(problem.objective) ? Math.floor : Math.ceil;
  const short = Number.isInteger(bound) || Math.abs(bound) < 0.1 || Math.abs(bound) > 1e9;
  return valueText(short ? bound : round(scaled) / scale, problem, clock);
}

export function guaranteeText(guarantee: Guarantee | null): string {
  if (!guarantee) return 'No guarantee';
  if (guarantee.ratio === null)
    return guarantee.text?.replace(/^O\(.*\)$/, '$&-approximation') ?? 'Guaranteed';
  if (guarantee.ratio === 1) return 'Always optimal';
  const ratio = rough(upToHundredth(guarantee.ratio));
  return `${ratio}-approximation${guarantee.kind === 'expected' ? ' on average' : ''}`;
}
