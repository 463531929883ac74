/** HiGHS with the time-indexed model, and one row for each maximal set of overlapping runs. */
import loadHighs from 'highs';
import { budgetsOver, groupBy, lanesOf, listSchedule, toSchedule } from './lanes.js';

const MOST_ENTRIES = 2e7;

const sum = (runs, factor) => runs.map((run) => `${factor(run)} ${run.name}`).join('\n + ');

/** For completion time, starts go a quarter past the end of a list schedule. */
function allRuns(problem, lanes) {
  const timed = problem.objective !== 'completion';
  const horizon = timed ? 0 : Math.ceil(1.25 * listSchedule(problem, lanes).makespan);
  const starts = ({ release, deadline, length }) =>
    Math.max(0, Math.floor(((deadline ?? horizon) - length - release) / problem.step) + 1);
  const entries = lanes.options.reduce(
    (all, o) => all + starts(o) * Math.min(o.length / problem.step, 50),
    0,
  );
  if (entries > MOST_ENTRIES) return null;
  return lanes.options
    .flatMap((option) =>
      Array.from({ length: starts(option) }, (_, i) => ({
        ...option,
        start: option.release + i * problem.step,
      })),
    )
    .map((run, i) => ({ ...run, name: `x${i}` }));
}

/** Each stretch between two events on a lane, with the runs in it. */
function* stretches(runs) {
  const lasting = runs.filter(({ length }) => length > 0);
  for (const own of groupBy(lasting, ({ lane }) => lane).values()) {
    const events = own
      .flatMap((run) => [
        { time: run.start, starts: 1, run },
        { time: run.start + run.length, starts: 0, run },
      ])
      .sort((a, b) => a.time - b.time || a.starts - b.starts);
    const active = new Set();
    for (const [i, { time, starts, run }] of events.entries()) {
      active[starts ? 'add' : 'delete'](run);
      const next = events[i + 1];
      if (active.size === 0 || next.time === time) continue;
      yield { active, length: next.time - time, maximal: starts === 1 && next.starts === 0 };
    }
  }
}

function modelText(problem, lanes, runs) {
  const { objective } = problem;
  const all = objective === 'completion' || objective === 'machines';
  const byJob = groupBy(runs, ({ job }) => job);
  const rows = [...byJob.values()].map((own) => `${sum(own, () => 1)} ${all ? '=' : '<='} 1`);
  const covered = [];
  let entries = 0;
  for (const { active, length, maximal } of stretches(runs)) {
    if (!maximal && objective !== 'coverage') continue;
    entries += active.size;
    if (entries > MOST_ENTRIES) return null;
    const load = sum([...active], ({ height }) => height);
    if (objective === 'coverage') {
      covered.push({ name: `y${covered.length}`, length });
      rows.push(`${load} - ${covered.at(-1).name} >= 0`);
    } else {
      rows.push(objective === 'machines' ? `${load} - m <= 0` : `${load} <= ${lanes.capacity}`);
    }
  }
  for (const [budget, paid] of budgetsOver(problem, runs))
    rows.push(`${sum(paid, ({ cost }) => cost)} <= ${budget}`);
  for (const [job, { after }] of problem.jobs.entries()) {
    for (const earlier of after) {
      const ends = sum(byJob.get(earlier), ({ start, length }) => start + length).replaceAll(
        '+',
        '-',
      );
      rows.push(`${sum(byJob.get(job), ({ start }) => start)} - ${ends} >= 0`);
    }
  }
  const goal = {
    throughput: () => sum(runs, ({ weight }) => weight),
    coverage: () => sum(covered, ({ length }) => length),
    completion: () => sum(runs, ({ weight, start, length }) => weight * (start + length)),
    machines: () => 'm',
  }[objective]();
  return [
    all ? 'Minimize' : 'Maximize',
    `goal: ${goal}`,
    'Subject To',
    ...rows.map((row, i) => `r${i}: ${row}`),
    'Bounds',
    ...covered.map(({ name }) => `0 <= ${name} <= 1`),
    'Binary',
    ...runs.map(({ name }) => name),
    ...(objective === 'machines' ? ['General', 'm'] : []),
    'End',
  ].join('\n');
}

export async function solve(problem, seconds) {
  const lanes = lanesOf(problem);
  const runs = allRuns(problem, lanes);
  const text = runs && modelText(problem, lanes, runs);
  if (!text) return {};
  const { Columns } = (await loadHighs()).solve(text, { time_limit: seconds, mip_rel_gap: 0 });
  const chosen = runs.filter(({ name }) => Columns?.[name]?.Primal > 0.5);
  return chosen.length === 0 ? {} : { schedule: toSchedule(problem, chosen, lanes.pooled) };
}
