/** CP-SAT with the usual interval model. */
import { CpModel, CpSolver, LinearExpr } from 'or-tools-wasm/cp-sat';
import { budgetsOver, groupBy, lanesOf, listSchedule, toSchedule } from './lanes.js';

const total = (options, variable, factor) =>
  LinearExpr.weightedSum(options.map(variable), options.map(factor));

/** The binding takes a variable within [0, 1] for a Boolean, and refuses it in an interval. */
const timeIn = (model, low, high) =>
  high > 1 ? model.newIntVar(low, high, '') : model.newIntVar(low + 2, high + 2, '').plus(-2);

function addIntervals(model, problem, options) {
  const lastRelease = options.reduce((last, { release }) => Math.max(last, release), 0);
  const horizon = problem.jobs.reduce(
    (sum, { windows }) => sum + Math.max(...windows.map(({ length }) => length)),
    lastRelease,
  );
  for (const own of groupBy(options, ({ job }) => job).values()) {
    for (const option of own) {
      const { release, length } = option;
      const deadline = option.deadline ?? horizon;
      option.present = model.newBoolVar('');
      if (problem.objective === 'coverage') {
        // The part of the run that counts: any stretch of the window up to the job's length.
        option.begin = timeIn(model, release, deadline);
        option.size = timeIn(model, 0, length);
        const end = timeIn(model, release, deadline);
        option.interval = model.newOptionalIntervalVar(
          option.begin,
          option.size,
          end,
          option.present,
          '',
        );
        model.add(option.size.le(option.present.times(length)));
      } else {
        option.begin = timeIn(model, release, deadline - length);
        option.interval = model.newOptionalFixedSizeIntervalVar(
          option.begin,
          length,
          option.present,
          '',
        );
      }
    }
    const literals = own.map(({ present }) => present);
    if (['completion', 'machines'].includes(problem.objective)) model.addExactlyOne(literals);
    else model.addAtMostOne(literals);
  }
  return horizon;
}

/** A list schedule is given as a hint: without one, the search starts far from any good order. */
function minimiseCompletion(model, problem, lanes, horizon) {
  const ends = problem.jobs.map(() => model.newIntVar(0, horizon, ''));
  for (const { job, begin, length, present } of lanes.options) {
    model.add(ends[job].eq(begin.plus(length))).onlyEnforceIf(present);
    for (const earlier of problem.jobs[job].after)
      model.add(begin.ge(ends[earlier])).onlyEnforceIf(present);
  }
  const starts = new Map(
    listSchedule(problem, lanes).chosen.map(({ option, start }) => [option, start]),
  );
  for (const option of lanes.options) {
    model.addHint(option.present, Number(starts.has(option)));
    model.addHint(option.begin, starts.get(option) ?? option.release);
    if (starts.has(option)) model.addHint(ends[option.job], starts.get(option) + option.length);
  }
  model.minimize(
    LinearExpr.weightedSum(
      ends,
      problem.jobs.map(({ windows }) => windows[0].weight),
    ),
  );
}

export async function solve(problem, seconds, workers) {
  const lanes = lanesOf(problem);
  const { options } = lanes;
  const model = new CpModel();
  const horizon = addIntervals(model, problem, options);
  const fleet = problem.objective === 'machines' && model.newIntVar(0, problem.jobs.length, '');
  const lasting = options.filter(({ length }) => length > 0);
  for (const own of groupBy(lasting, ({ lane }) => lane).values()) {
    const intervals = own.map(({ interval }) => interval);
    if (!fleet && !problem.heights && lanes.capacity === 1) model.addNoOverlap(intervals);
    else
      model.addCumulative(
        intervals,
        own.map(({ height }) => height),
        fleet || lanes.capacity,
      );
  }
  for (const [budget, paid] of budgetsOver(problem, options)) {
    model.add(
      total(
        paid,
        (o) => o.present,
        (o) => o.cost,
      ).le(budget),
    );
  }
  if (fleet) model.minimize(fleet);
  else if (problem.objective === 'completion') minimiseCompletion(model, problem, lanes, horizon);
  else if (problem.objective === 'coverage')
    model.maximize(
      total(
        options,
        (o) => o.size,
        () => 1,
      ),
    );
  else
    model.maximize(
      total(
        options,
        (o) => o.present,
        (o) => o.weight,
      ),
    );

  const solver = new CpSolver();
  const status = await solver.solve(model, {
    maxTimeInSeconds: seconds,
    numSearchWorkers: workers,
  });
  if (!['OPTIMAL', 'FEASIBLE'].includes(solver.statusName(status))) return {};
  const chosen = options
    .filter(({ present }) => Number(solver.value(present)) === 1)
    .map((option) => ({
      ...option,
      start: Math.min(
        Number(solver.value(option.begin)),
        (option.deadline ?? horizon) - option.length,
      ),
    }));
  return {
    schedule: toSchedule(problem, chosen, lanes.pooled),
    bound: solver.bestObjectiveBound(),
  };
}
