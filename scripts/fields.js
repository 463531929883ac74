/** `npm run fields`: writes the files that come from the table of fields. It needs no build. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copies } from './fields/copies.js';
import { root } from './run.js';

for (const [path, text] of Object.entries(copies())) writeFileSync(join(root, path), text);
