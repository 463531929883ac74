/** `npm run docs`: builds, unless `--built`, and writes the manual's pages that come from the catalogue. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cataloguePages } from './catalogue-pages.js';
import { root } from './run.js';

if (!process.argv.includes('--built')) await import('./build.js');
const { algorithms, examples } = await import('../dist/library/index.js');
for (const [path, text] of Object.entries(cataloguePages(await algorithms(), await examples())))
  writeFileSync(join(root, path), text);
