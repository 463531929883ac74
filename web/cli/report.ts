/** Results, verdicts and the catalogue, worded for people. */
import { machineName } from '../formats/names';
import { writeDuration } from '../formats/times';
import type { AlgorithmInfo, Guarantee, Instance, Result, Verdict } from '../library/index';
import { table } from './terminal';

const MEANING = {
  throughput: 'total weight of the chosen jobs',
  coverage: 'time covered',
  completion: 'sum of weight × end',
  machines: 'machines needed',
  matching: 'total weight of the chosen edges',
};

const STATUS = {
  optimal: 'optimal: no schedule is better',
  feasible: 'feasible',
  infeasible: 'infeasible: there is no schedule',
  unknown: 'unknown: no schedule was found',
};

function wordGuarantee(guarantee: Guarantee | null): string {
  if (!guarantee) return 'none';
  if (guarantee.ratio === 1) return 'optimal';
  // Rounded up, so that no more is claimed than is proven.
  const ratio =
    guarantee.ratio === null ? guarantee.text : Math.ceil(guarantee.ratio * 1000 - 1e-9) / 1000;
  return `within a factor ${ratio} of the optimum${guarantee.kind === 'expected' ? ', in expectation' : ''}`;
}

function wordGap(value: number, bound: number): string {
  if (value === bound) return '0%';
  if (value === 0) return 'not defined at a value of 0';
  return `${Math.ceil(Math.abs((value - bound) / value) * 10_000 - 1e-9) / 100}%`;
}

function summary(result: Result, instance: Instance): string[] {
  const { value, bound, time } = result;
  const objective = instance.objective ?? 'throughput';
  const rows = [['Status', STATUS[result.status] + (result.stopped ? ' (stopped early)' : '')]];
  if (value !== null) {
    let unit = '';
    if (time && objective === 'coverage') unit = `, in seconds: ${writeDuration(value)}`;
    if (time && objective === 'completion') unit = `, in seconds from ${time.origin}`;
    rows.push(['Value', `${value} (${MEANING[objective]}${unit})`]);
    rows.push(['Bound', bound === null ? 'none proven' : `${bound} (proven limit on the optimum)`]);
    if (bound !== null) rows.push(['Gap', wordGap(value, bound)]);
    rows.push(['Guarantee', wordGuarantee(result.guarantee)]);
  }
  rows.push(['Algorithm', `${result.algorithm}, ${result.seconds.toFixed(3)} s`]);
  return table(rows);
}

function choices(result: Result, instance: Instance): string[] {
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

function leftOut({ unscheduled, reasons, status }: Result): string[] {
  const explained = status === 'infeasible' || status === 'unknown';
  const ids = explained ? Object.keys(reasons) : unscheduled;
  if (ids.length === 0) return [];
  const rows = ids.map((id) => [id, Object.hasOwn(reasons, id) ? reasons[id] : '']);
  return table([[explained ? 'Job' : `Left out (${ids.length})`, 'Why'], ...rows]);
}

function steps({ trace }: Result): string[] {
  if (!trace?.length) return [];
  return table([
    ['Step', 'Kind', 'Why'],
    ...trace.map((step, i) => [i + 1, step.kind, step.reason]),
  ]);
}

export function reportResult(result: Result, instance: Instance): string[] {
  return [summary(result, instance), choices(result, instance), leftOut(result), steps(result)]
    .filter((section) => section.length > 0)
    .flatMap((section, i) => (i > 0 ? [''].concat(section) : section));
}

export function reportVerdict({ valid, value, problems }: Verdict): string[] {
  if (valid) return [`The schedule is valid. Its value is ${value}.`];
  return ['The schedule is not valid:'].concat(problems.map((problem) => `- ${problem}`));
}

export function reportCatalogue(list: AlgorithmInfo[]): string[] {
  const rows = list.map(({ id, objective, title }) => [id, objective ?? 'any', title]);
  return table([['Algorithm', 'Objective', 'Title'], ...rows]);
}

/** Those that apply, then those for the same objective that do not. */
export function reportApplicable(list: AlgorithmInfo[], instance: Instance): string[] {
  const usable = list.filter(({ applies }) => applies);
  const others = list.filter(
    ({ applies, objective }) => !applies && objective === (instance.objective ?? 'throughput'),
  );
  const lines = table([
    ['Algorithm', 'Title', 'Guarantee here'],
    ...usable.map(({ id, title, guarantee }) => [id, title, wordGuarantee(guarantee)]),
  ]);
  if (others.length === 0) return lines;
  return [
    ...lines,
    '',
    ...table([['Does not apply', 'Why'], ...others.map(({ id, reason }) => [id, reason])]),
  ];
}
