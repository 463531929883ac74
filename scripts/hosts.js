/** `npm run hosts`: the manual's recipes in the real tools, and WebKitGTK. Arguments go to Vitest. */
import { join } from 'node:path';
import { root, runTool } from './run.js';
import { installNpmPackages, setUp } from './setup.js';

await setUp('build', 'test', 'hosts');
installNpmPackages(join(root, 'tests/hosts'));
await import('./build.js');
runTool('vitest', ['run', '--config', 'tests/hosts/vitest.config.js', ...process.argv.slice(2)]);
