/** `npm run build`: everything under dist/. */
import { buildCore } from './core.js';
import { setUp } from './setup.js';

await setUp('build');
buildCore('wasm');
// Imported only now, since they need the packages that the set-up installs.
await (await import('./bundle.js')).bundle();
(await import('./types.js')).writeTypes();
