/** How the algorithms' time grows, as ratios measured in one run. */
import { execFileSync } from 'node:child_process';
import { algorithms } from '../../dist/library/index.js';
import { CLASSES, generate, instancesFor } from './instances.js';
import { measure } from './measure.js';
import { gapText, median, table } from './report.js';

const FAST = {
  greedy: 'throughput-windows',
  'longest-first': 'throughput-budget',
  sweep: 'coverage-windows',
  smith: 'completion-plain',
  'mean-busy-time': 'completion-release',
  'first-fit': 'machines-windows',
};

async function medianSeconds(action) {
  const runs = [];
  for (let run = 0; run < 5; run++) runs.push(await action());
  return median(runs);
}

function parseSeconds(text) {
  const began = performance.now();
  JSON.parse(text);
  return (performance.now() - began) / 1000;
}

/** The O(n log n) algorithms on 100,000 jobs. */
export async function speed({ seed }) {
  const row = table('Algorithm', 'Seconds', 'Times JSON.parse', 'Times a tenth of the jobs');
  for (const [algorithm, name] of Object.entries(FAST)) {
    const [small, large] = [10_000, 100_000].map((jobs) => generate(name, seed, jobs));
    const text = JSON.stringify(large);
    const seconds = (instance) =>
      medianSeconds(async () => (await measure(instance, { algorithm })).seconds);
    const [whole, tenth] = [await seconds(large), await seconds(small)];
    const parsing = await medianSeconds(() => parseSeconds(text));
    row(
      `\`${algorithm}\``,
      whole.toFixed(2),
      (whole / parsing).toFixed(1),
      (whole / tenth).toFixed(1),
    );
  }
}

/** `auto` as the jobs grow tenfold, and on 100,000 in a fresh process, for its peak memory. */
export async function growth({ seed, seconds, only }) {
  const row = table(
    'Class',
    'Jobs',
    'Gap',
    'Gap at ten times the jobs',
    'Gap at 100,000',
    'Seconds',
    'Megabytes',
  );
  for (const { name, instance } of instancesFor({ seed, only })) {
    const jobs = CLASSES[name][0];
    const gapOn = async (sized) => gapText(sized, await measure(sized, { timeLimit: seconds }));
    const script = new URL('largest.js', import.meta.url).pathname;
    const largest = JSON.parse(execFileSync(process.execPath, [script, name, seed, seconds]));
    row(
      name,
      jobs,
      await gapOn(instance),
      await gapOn(generate(name, seed, 10 * jobs)),
      gapText(instance, largest),
      largest.seconds.toFixed(2),
      Math.round(largest.megabytes),
    );
  }
}

/** Every paper algorithm on every instance that it takes, with a limit of 10 s. */
export async function papers(options) {
  const row = table('Instance', 'Algorithm', 'Value', 'Bound', 'Seconds');
  for (const { name, instance } of instancesFor(options)) {
    for (const { id, applies, objective } of await algorithms(instance)) {
      if (!applies || objective === null) continue;
      try {
        const { value, bound, seconds, stopped } = await measure(instance, {
          algorithm: id,
          timeLimit: 10,
        });
        row(name, id, value, bound, stopped ? 'stopped' : seconds.toFixed(2));
      } catch (error) {
        if (error.kind !== 'refused') throw error;
        row(name, id, null, null, 'refused');
      }
    }
  }
}
