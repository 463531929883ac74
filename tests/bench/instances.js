/** The instances to measure on: seeded ones of every class, or the JSON files of a folder. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MEAN_LENGTH = 25;

/** Park and Miller's generator; `draw(a, b)` includes both ends. */
export function drawer(seed) {
  let state = 1 + ((seed * 2654435761) % 2147483646);
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Jobs that would keep `load` machines busy if all of them ran. */
function windowJobs(draw, n, load, more = () => ({})) {
  return times(n, (i) => {
    const length = draw(1, 2 * MEAN_LENGTH);
    const release = draw(0, Math.round((n * MEAN_LENGTH) / load));
    const deadline = release + length + draw(0, 150);
    return { id: `j${i}`, release, deadline, length, ...more({ release, length }) };
  });
}

function intervalJobs(draw, n, load, more = () => ({})) {
  return windowJobs(draw, n, load).map(({ id, length }) => {
    const starts = times(draw(2, 5), () => draw(0, Math.round((n * MEAN_LENGTH) / load)));
    return { id, intervals: starts.map((start) => [start, start + length]), ...more() };
  });
}

const lengthsOn = (draw, machines, length) =>
  times(machines, () => Math.max(1, Math.round((length * draw(50, 150)) / 100)));

function completion(
  draw,
  n,
  { machines = 1, releases = false, precedence = false, unrelated = false },
) {
  const jobs = times(n, (i) => {
    const length = draw(1, 2 * MEAN_LENGTH);
    const earlier = times(precedence && i > 0 ? draw(0, 2) : 0, () => `j${draw(0, i - 1)}`);
    return {
      id: `j${i}`,
      length: unrelated ? lengthsOn(draw, machines, length) : length,
      weight: draw(1, 10),
      ...(releases && { release: draw(0, Math.round((0.6 * n * MEAN_LENGTH) / machines)) }),
      ...(precedence && { after: [...new Set(earlier)] }),
    };
  });
  return { objective: 'completion', machines, jobs };
}

/** Each class has its usual number of jobs, and makes an instance with any number. */
export const CLASSES = {
  'throughput-windows': [
    200,
    (draw, n) => ({ jobs: windowJobs(draw, n, 2, () => ({ weight: draw(1, 100) })) }),
  ],
  'throughput-identical': [
    300,
    (draw, n) => ({ machines: 4, jobs: windowJobs(draw, n, 8, () => ({ weight: draw(1, 100) })) }),
  ],
  'throughput-unrelated': [
    300,
    (draw, n) => ({
      machines: 4,
      jobs: windowJobs(draw, n, 8, ({ length }) => ({
        length: lengthsOn(draw, 4, length),
        weight: draw(1, 100),
      })),
    }),
  ],
  'throughput-intervals': [
    2000,
    (draw, n) => ({ jobs: intervalJobs(draw, n, 2, () => ({ weight: draw(1, 100) })) }),
  ],
  'throughput-budget': [
    300,
    (draw, n) => ({
      budget: 5 * n,
      jobs: windowJobs(draw, n, 2, () => ({ weight: draw(1, 100), cost: draw(1, 50) })),
    }),
  ],
  'throughput-heights': [
    300,
    (draw, n) => ({
      capacity: 10,
      jobs: windowJobs(draw, n, 6, () => ({ weight: draw(1, 100), height: draw(1, 6) })),
    }),
  ],
  'coverage-budget': [
    200,
    (draw, n) => ({
      objective: 'coverage',
      budget: 3 * n,
      jobs: windowJobs(draw, n, 2, () => ({ cost: draw(1, 50) })),
    }),
  ],
  'coverage-windows': [
    200,
    (draw, n) => ({ objective: 'coverage', jobs: windowJobs(draw, n, 1.1) }),
  ],
  'completion-plain': [300, (draw, n) => completion(draw, n, { machines: 3 })],
  'completion-release': [300, (draw, n) => completion(draw, n, { releases: true })],
  'completion-precedence': [100, (draw, n) => completion(draw, n, { precedence: true })],
  'completion-release-precedence': [
    100,
    (draw, n) => completion(draw, n, { machines: 3, releases: true, precedence: true }),
  ],
  'completion-unrelated': [
    200,
    (draw, n) => completion(draw, n, { machines: 4, releases: true, unrelated: true }),
  ],
  'machines-windows': [200, (draw, n) => ({ objective: 'machines', jobs: windowJobs(draw, n, 8) })],
  'machines-intervals': [
    500,
    (draw, n) => ({ objective: 'machines', jobs: intervalJobs(draw, n, 10) }),
  ],
};

export function generate(name, seed, jobs = CLASSES[name][0]) {
  return CLASSES[name][1](drawer(seed), jobs);
}

/** A folder's `optima.tsv` or `peers.tsv`, by file name, with "-" as null. */
function figures(path) {
  if (!existsSync(path)) return {};
  const [header, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const cell = (row, i) => (Number.isNaN(Number(row[i])) ? null : Number(row[i]));
  return Object.fromEntries(
    rows.map((row) => [row[0], Object.fromEntries(header.map((name, i) => [name, cell(row, i)]))]),
  );
}

export function instancesFor({ folder, seed, only }) {
  const wanted = (name) => new RegExp(only).test(name);
  if (!folder) {
    return Object.keys(CLASSES)
      .filter(wanted)
      .map((name) => ({ name, instance: generate(name, seed) }));
  }
  const optima = figures(join(folder, 'optima.tsv'));
  const recorded = figures(join(folder, 'peers.tsv'));
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json') && wanted(file))
    .map((file) => ({
      name: file.replace(/\.json$/, ''),
      instance: JSON.parse(readFileSync(join(folder, file), 'utf8')),
      optimum: optima[file]?.optimum ?? null,
      offset: optima[file]?.offset ?? null,
      recorded: recorded[file],
    }));
}
