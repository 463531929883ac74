/** Runs other programs from the project's root. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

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

export function onPath(command) {
  return (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, command)));
}

/** A program from one of the project's npm packages. */
export function runTool(name, args) {
  run(join(root, 'node_modules/.bin', name), args);
}
