/** `auto` against the known optima and against CP-SAT and HiGHS; `exact` on the known optima. */
import { writeFileSync } from 'node:fs';
import { instancesFor } from './instances.js';
import { measure } from './measure.js';
import { runPeer } from './peers/run.js';
import { plotDistances } from './plot.js';
import { gapOf, gapText, median, minimises, percent, table } from './report.js';

async function peersOn({ instance, recorded }, { peers, peerSeconds, workers }) {
  if (peers === 'run') {
    const limits = { seconds: peerSeconds, workers };
    return {
      cpsat: await runPeer('cpsat', instance, limits),
      highs: await runPeer('highs', instance, limits),
    };
  }
  return {
    cpsat: { value: recorded?.cpsat ?? null, bound: recorded?.cpsat_bound ?? null },
    highs: { value: recorded?.highs ?? null },
  };
}

function timeToMatch(instance, history, peerValues) {
  const values = peerValues.filter((value) => value !== null);
  if (values.length === 0) return null;
  const matches = ({ value }) =>
    value !== null &&
    (minimises(instance) ? value <= Math.min(...values) : value >= Math.max(...values));
  return history.find(matches)?.seconds.toFixed(3) ?? 'behind';
}

export async function quality(options) {
  const row = table(
    'Instance',
    'Jobs',
    'Value',
    'Bound',
    'Gap',
    'Optimum',
    'Seconds',
    'CP-SAT',
    'Its bound',
    'HiGHS',
    'Seconds to match',
  );
  const all = [];
  for (const entry of instancesFor(options)) {
    const { name, instance, optimum } = entry;
    const history = [];
    const auto = await measure(instance, {
      timeLimit: options.seconds,
      onProgress: (point) => history.push(point),
    });
    if (optimum && (minimises(instance) ? auto.bound > optimum : auto.bound < optimum)) {
      throw new Error(`${name}: the bound ${auto.bound} passes the optimum ${optimum}.`);
    }
    const { cpsat, highs } = await peersOn(entry, options);
    row(
      name,
      (instance.jobs ?? instance.edges).length,
      auto.value,
      auto.bound,
      gapText(instance, auto),
      optimum,
      auto.seconds.toFixed(2),
      cpsat.value,
      cpsat.bound,
      highs.value,
      timeToMatch(instance, history, [cpsat.value, highs.value]),
    );
    all.push({ name, instance, auto, cpsat, highs });
  }
  const gaps = all
    .filter(({ instance }) => instance.objective !== 'machines')
    .map(({ auto }) => gapOf(auto));
  if (gaps.length > 0) {
    console.log(
      `\nProven gap, fewest machines aside: ${percent(median(gaps))} at the median, ${percent(Math.max(...gaps))} at most.`,
    );
  }
  if (options.plot) writeFileSync(options.plot, plotDistances(all, options));
}

export async function proofs(options) {
  const row = table('Instance', 'Optimum', 'Value', 'Bound', 'Proved in seconds');
  for (const { name, instance, optimum } of instancesFor(options)) {
    if (options.folder && optimum === null) continue;
    const { value, bound, status, seconds } = await measure(instance, {
      algorithm: 'exact',
      timeLimit: 25,
    });
    if (status === 'optimal' && value !== (optimum ?? value))
      throw new Error(`${name}: a false proof of ${value}.`);
    row(name, optimum, value, bound, status === 'optimal' ? seconds.toFixed(2) : null);
  }
}
