/** `npm run bench`: builds, then runs one of the benchmarks that docs/benchmarks.md describes. */
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, root } from './run.js';
import { installNpmPackages } from './setup.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    folder: { type: 'string' },
    only: { type: 'string', default: '' },
    seed: { type: 'string', default: '1' },
    seconds: { type: 'string', default: '1' },
    peers: { type: 'string', default: 'run' },
    'peer-seconds': { type: 'string', default: '20' },
    workers: { type: 'string', default: '1' },
    plot: { type: 'string' },
    built: { type: 'boolean' },
  },
});
const [name = 'quality'] = positionals;
const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);

if (!values.built) await import('./build.js');
const benchmarks = {
  ...(await import('../tests/bench/quality.js')),
  ...(await import('../tests/bench/records.js')),
  ...(await import('../tests/bench/plans.js')),
  ...(await import('../tests/bench/speed.js')),
};
if (!(name in benchmarks))
  fail(`There is no benchmark "${name}". Use ${Object.keys(benchmarks).join(', ')}.`);
if (name === 'quality' && values.peers === 'run') installNpmPackages(join(root, 'tests/bench'));

await (await import('../tests/bench/measure.js')).warmUp();
await benchmarks[name]({
  ...values,
  folder: fromCaller(values.folder),
  plot: fromCaller(values.plot),
  seed: Number(values.seed),
  seconds: Number(values.seconds),
  peerSeconds: Number(values['peer-seconds']),
  workers: Number(values.workers),
});
