/** `npm test`: the core under the sanitizers, then the library, the command and the site. */
import { availableParallelism } from 'node:os';
import { buildCore } from './core.js';
import { run, runTool } from './run.js';
import { setUp } from './setup.js';

await setUp('build', 'test');
await import('./build.js');
buildCore('native');
run('ctest', [
  '--test-dir',
  'build/native',
  '--output-on-failure',
  '-j',
  `${availableParallelism()}`,
]);
runTool('vitest', ['run']);
