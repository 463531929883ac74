/** `auto` and the native peers against published values. A file's set is its name up to a dash. */
import { instancesFor } from './instances.js';
import { measure } from './measure.js';
import { installNativePeers, runNativePeer } from './native/run.js';
import { groupBy } from './peers/lanes.js';
import { gapText, minimises, percent, table } from './report.js';

/** From the published value, or else from the bound. With an offset it is that of the cost. */
function distance({ instance, optimum, offset }, bound, value) {
  if (value === null) return null;
  const best = optimum ?? bound;
  const behind = minimises(instance) ? value - best : best - value;
  return behind === 0 ? 0 : behind / (offset ? offset - best : best);
}

function summary(distances) {
  const found = distances.filter((each) => each !== null);
  if (found.length === 0) return null;
  const mean = percent(found.reduce((sum, each) => sum + each) / found.length);
  return found.length < distances.length ? `${mean} on ${found.length}` : mean;
}

export async function records(options) {
  const limits =
    options.peers === 'run' ? [...new Set([options.seconds, options.peerSeconds])] : [];
  if (limits.length > 0) installNativePeers();
  const peers = limits.map((seconds) => `Peer, ${seconds} s`);
  const row = table('Instance', 'Published', 'Value', 'Bound', 'Gap', 'Seconds', ...peers);
  const all = [];
  for (const entry of instancesFor(options)) {
    const { name, instance, optimum } = entry;
    const auto = await measure(instance, { timeLimit: options.seconds, seed: options.seed });
    if (optimum && (minimises(instance) ? auto.bound > optimum : auto.bound < optimum))
      throw new Error(`${name}: the bound ${auto.bound} passes the published ${optimum}.`);
    const values = [];
    for (const seconds of limits) values.push(await runNativePeer(instance, seconds));
    const gap = gapText(instance, auto);
    row(name, optimum, auto.value, auto.bound, gap, auto.seconds.toFixed(2), ...values);
    const distances = [auto.value, ...values].map((value) => distance(entry, auto.bound, value));
    all.push({ set: name.split('-')[0], distances });
  }
  const mean = table('Set', 'Files', 'Reached', 'Mean distance', ...peers);
  for (const [set, own] of groupBy(all, ({ set }) => set)) {
    const columns = own[0].distances.map((_, i) => own.map(({ distances }) => distances[i]));
    const reached = columns[0].filter((each) => each !== null && each <= 0).length;
    mean(set, own.length, reached, ...columns.map(summary));
  }
}
