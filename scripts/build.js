/** `npm run build`: everything under dist/. */
import { buildCore } from './core.js';
import { runTool } from './run.js';
import { setUp } from './setup.js';

await setUp('build');
buildCore('wasm');
// Imported only now, since it needs the packages that the set-up installs.
const { bundle } = await import('./bundle.js');
await bundle();
runTool('tsc', ['-p', 'tsconfig.types.json']);
