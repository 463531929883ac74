/** Writes the library's types as one file without imports, which every module resolution can read. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { root } from './run.js';

export function writeTypes() {
  const output = { noBanner: true, exportReferencedTypes: false };
  const [types] = generateDtsBundle([{ filePath: join(root, 'web/library/index.ts'), output }], {
    preferredConfigPath: join(root, 'tsconfig.json'),
  });
  writeFileSync(join(root, 'dist/library/index.d.ts'), types);
}

if (process.argv[1] === import.meta.filename) writeTypes();
