/** What both peers' models share: where a job can go, and the way back to a schedule. */

/**
 * Identical machines make one lane with room for that many jobs, which spares a solver their
 * symmetry. Otherwise each machine is a lane.
 */
export function lanesOf(problem) {
  const machines = Math.max(1, problem.machines.length);
  const pooled =
    !problem.heights &&
    !problem.changeovers &&
    !Array.isArray(problem.budget) &&
    problem.objective !== 'coverage' &&
    problem.jobs.every(({ windows }) => windows.every(({ machine }) => machine === null));
  const count = pooled ? 1 : machines;
  const options = problem.jobs.flatMap((job, index) =>
    job.windows
      .filter(({ fits }) => fits)
      .flatMap((window) =>
        (window.machine === null ? [...Array(count).keys()] : [window.machine]).map((lane) => ({
          ...window,
          job: index,
          lane,
          height: problem.heights ? job.height : 1,
        })),
      ),
  );
  const room = pooled ? machines : 1;
  return { pooled, count, options, capacity: problem.heights ? problem.capacity : room };
}

export function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

/** For each budget, its size and the options that it pays for. */
export function budgetsOver(problem, options) {
  if (problem.budget === null) return [];
  if (!Array.isArray(problem.budget)) return [[problem.budget, options]];
  return problem.budget.map((budget, lane) => [budget, options.filter((o) => o.lane === lane)]);
}

/** Options with a `start` each. Pooled ones take the first machine that is free. */
export function toSchedule(problem, chosen, pooled) {
  const freeAt = [];
  return chosen
    .toSorted((a, b) => a.start - b.start)
    .map(({ job, lane, start, length, listed }) => {
      let machine = lane;
      if (pooled && length > 0) {
        machine = [...freeAt, start].findIndex((time) => time <= start);
        freeAt[machine] = start + length;
      }
      return { job: problem.jobs[job].id, machine, start, end: start + length, window: listed };
    });
}

/** For completion time: by weight over length, each job where it ends first. */
export function listSchedule(problem, { options, pooled, capacity, count }) {
  const byJob = groupBy(options, ({ job }) => job);
  const freeAt = Array(pooled ? capacity : count).fill(0);
  const ends = new Map();
  const chosen = [];
  while (chosen.length < problem.jobs.length) {
    const tries = [...byJob].flatMap(([job, own]) => {
      const { after } = problem.jobs[job];
      if (ends.has(job) || !after.every((earlier) => ends.has(earlier))) return [];
      const ready = Math.max(0, ...after.map((earlier) => ends.get(earlier)));
      const placed = own.map((option) => {
        const machine = pooled ? freeAt.indexOf(Math.min(...freeAt)) : option.lane;
        return { option, machine, start: Math.max(option.release, ready, freeAt[machine]) };
      });
      return placed.reduce((a, b) =>
        b.start + b.option.length < a.start + a.option.length ? b : a,
      );
    });
    const now = Math.min(...freeAt);
    const delay = ({ option, start }) => (start - now + option.length) / (option.weight + 1e-9);
    const next = tries.reduce((a, b) => (delay(b) < delay(a) ? b : a));
    freeAt[next.machine] = next.start + next.option.length;
    ends.set(next.option.job, freeAt[next.machine]);
    chosen.push(next);
  }
  return { chosen, makespan: Math.max(0, ...freeAt) };
}
