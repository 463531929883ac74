/**
 * `npm run lint`: clang-format, Biome, the type checker and clang-tidy. With `--write`, formats
 * instead. Paths after it limit either to the files under them.
 */
import { execFile } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { configureCore } from './core.js';
import { fail, root, run, runTool } from './run.js';
import { setUp } from './setup.js';

const write = process.argv.includes('--write');
const given = process.argv.slice(2).filter((argument) => argument !== '--write');

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const entries = readdirSync(path).filter((entry) => entry !== 'node_modules');
  return entries.flatMap((entry) => filesUnder(join(path, entry)));
}

async function tidy(files) {
  configureCore('native');
  // The module's entry point compiles only under Emscripten.
  const queue = files.filter((file) => file.endsWith('.cpp') && !file.endsWith('wasm.cpp'));
  let clean = true;
  const work = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      await promisify(execFile)('clang-tidy', ['-p', 'build/native', '--quiet', file], {
        cwd: root,
      }).catch((error) => {
        console.error(error.stdout || error.message);
        clean = false;
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (!clean) fail('clang-tidy found faults.');
}

await setUp('build', 'test', 'lint');
const cpp = (given.length > 0 ? given : ['src', 'tests'])
  .flatMap((path) => filesUnder(resolve(root, path)))
  .filter((file) => /\.[ch]pp$/.test(file));

if (cpp.length > 0) run('clang-format', [...(write ? ['-i'] : ['--dry-run', '-Werror']), ...cpp]);
runTool('biome', [
  'check',
  write ? '--write' : '--error-on-warnings',
  '--no-errors-on-unmatched',
  ...given,
]);
if (!write && given.length === 0) runTool('tsc', []);
if (!write) await tidy(cpp);
