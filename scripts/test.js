/**
 * `npm test`: the core under the sanitizers, then the library, the command and the site.
 * `npm test PATH…` runs only those folders of tests/core, without sanitizers, or other tests' paths.
 */
import { availableParallelism } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { buildCore } from './core.js';
import { root, run, runTool } from './run.js';
import { setUp } from './setup.js';

const paths = process.argv
  .slice(2)
  .map((path) => relative(root, resolve(process.env.INIT_CWD ?? '.', path)));

function testCore(flavour, suite) {
  buildCore(flavour, suite ? [`test-${suite}`] : []);
  if (suite) return run(join(root, 'build', flavour, `test-${suite}`), []);
  const jobs = `${availableParallelism()}`;
  run('ctest', ['--test-dir', `build/${flavour}`, '--output-on-failure', '-j', jobs]);
}

await setUp('build', 'test');
const isCore = (path) => path.startsWith(join('tests', 'core'));
const others = paths.filter((path) => !isCore(path));
for (const path of paths.filter(isCore)) testCore('profile', path.split(sep)[2]);
if (paths.length === 0) testCore('native');
if (paths.length === 0 || others.length > 0) {
  await import('./build.js');
  // A test compares the module with the native program.
  buildCore('native', ['slotwise-native']);
  runTool('vitest', ['run', ...others]);
}
if (!process.env.SLOTWISE_SHARED)
  console.log('Skipped: the tests on public instances, since SLOTWISE_SHARED names no folder.');
