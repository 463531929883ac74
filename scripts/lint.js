/**
 * `npm run lint`: clang-format, Biome, the type checker and clang-tidy. With `--write`, formats
 * instead. Paths after it limit either to the files under them.
 */
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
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

/** The batches, and the sources outside any, that hold one of these files. */
function unitsWith(files) {
  configureCore('native');
  run('ninja', ['-C', 'build/native', 'build.ninja']);
  const commands = JSON.parse(
    readFileSync(join(root, 'build/native/compile_commands.json'), 'utf8'),
  );
  const holds = (unit) => {
    const source = readFileSync(unit, 'utf8');
    return files.some((file) => unit === file || source.includes(`"${file}"`));
  };
  return commands.map(({ file }) => file).filter((unit) => !unit.endsWith('.c') && holds(unit));
}

async function tidy(files) {
  const queue = unitsWith(files);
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
