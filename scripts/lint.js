/**
 * `npm run lint`: clang-format, Biome, the type checker and clang-tidy. With `--write`, formats
 * instead. Paths after it limit either to the files under them.
 */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { configureCore } from './core.js';
import { fail, filesUnder, root, run, runEach, runTool } from './run.js';
import { setUp } from './setup.js';

const write = process.argv.includes('--write');
const given = process.argv.slice(2).filter((argument) => argument !== '--write');

/** The batches, and the sources outside any, that hold one of these files. */
function unitsWith(files) {
  configureCore('native');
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
  if (!(await runEach('clang-tidy', ['-p', 'build/native', '--quiet'], unitsWith(files))))
    fail('clang-tidy found faults.');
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
