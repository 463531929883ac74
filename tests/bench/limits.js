/**
 * `node tests/bench/limits.js [SECONDS] [ID…]`: for each algorithm with a limit on its size, the most
 * jobs that it finishes in so much processor time. The sizes double from 25.
 */
import { example, solve } from '../../dist/library/index.js';
import { warmUp } from './measure.js';

const FAMILIES = {
  'lawler-moore': 'random-throughput-weights',
  'small-windows': 'random-throughput-small-windows',
  'lp-colouring': 'random-throughput-weights',
  'lp-slots': 'random-throughput-weights',
  'block-lp': 'random-throughput-equal-weights',
  'two-phase': 'random-throughput-equal-weights',
  'resource-allocation': 'random-throughput-heights',
  'lp-rounding': 'machines-random-windows',
  'forbidden-intervals': 'machines-random-windows',
  'lp-assignment': 'random-makespan-unrelated',
  'lp-order': 'random-completion-precedence',
  'lp-order-potts': 'random-completion-precedence',
  'lp-order-time-indexed': 'random-completion-precedence',
  'interval-schedule': 'random-completion-identical-precedence',
  'greedy-lp-interval': 'random-completion-unrelated',
  'online-greedy-interval': 'random-completion-identical-releases',
  'lp-sampling': 'coverage-random-windows',
};

const [allowed = 1, ...ids] = process.argv.slice(2);

async function secondsFor(algorithm, jobs) {
  const instance = await example(FAMILIES[algorithm], { jobs });
  const before = process.cpuUsage();
  // On a busy machine the clock runs ahead of the processor's time.
  const { stopped } = await solve(instance, { algorithm, timeLimit: 5 * allowed });
  const { user, system } = process.cpuUsage(before);
  return stopped ? Number.POSITIVE_INFINITY : (user + system) / 1e6;
}

await warmUp();
for (const algorithm of ids.length > 0 ? ids : Object.keys(FAMILIES)) {
  let finished = 'none';
  let next = 'larger than the example goes';
  for (let jobs = 25; jobs <= 100_000; jobs *= 2) {
    const seconds = await secondsFor(algorithm, jobs).catch((error) => error);
    if (seconds instanceof Error || seconds > allowed) {
      next = seconds.message ?? `${seconds.toFixed(1)} s`;
      break;
    }
    finished = `${jobs} jobs in ${seconds.toFixed(2)} s`;
  }
  console.log(`${algorithm}: ${finished}; twice as many: ${next}`);
}
