import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Starts the built command; `done` gives its exit status and all that it printed. */
export function start(args, { input = '', env = {} } = {}) {
  const child = spawn(process.execPath, [inProject('dist/cli/slotwise.js'), ...args], {
    env: { ...process.env, ...env },
  });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...printed })),
  );
  return { child, done };
}

export const run = (args, options?) => start(args, options).done;
