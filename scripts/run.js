/** Runs other programs from the project's root. */
import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('..', import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Ends this script if the program fails, unless it may. */
export function run(command, args, { mayFail = false, ...options } = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0 && !mayFail)
    fail(`${command} ${args.slice(0, 3).join(' ')} failed. ${error?.message ?? ''}`);
}

/** Runs a checker on each file, on every core, and prints the faults. Gives whether there were none. */
export async function runEach(command, args, files) {
  const queue = [...files];
  let clean = true;
  const work = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      await promisify(execFile)(command, [...args, file], { cwd: root }).catch((error) => {
        console.error(error.stdout || error.message);
        clean = false;
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return clean;
}

export function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  const entries = readdirSync(path).filter((entry) => entry !== 'node_modules');
  return entries.flatMap((entry) => filesUnder(join(path, entry)));
}

export function onPath(command) {
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, command)));
}

/** A program from one of the project's npm packages. */
export function runTool(name, args) {
  run(join(root, 'node_modules/.bin', name), args);
}
