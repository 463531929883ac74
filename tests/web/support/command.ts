import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lines } from './reading';

export const inProject = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const COMMAND = [process.execPath, inProject('dist/cli/slotwise.js')];

/** `done` gives the exit status and all that was printed. */
function watch(child) {
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  child.stdin.on('error', () => {});
  const done = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...printed })),
  );
  return { child, done };
}

/** Starts the built command. */
export function start(args, { input = '', env = {}, cwd = undefined } = {}) {
  const [program, ...rest] = [...COMMAND, ...args];
  const started = watch(spawn(program, rest, { env: { ...process.env, ...env }, cwd }));
  started.child.stdin.end(input);
  return started;
}

/** Terminals come from util-linux's `script`. */
export const NO_TERMINAL = process.platform !== 'linux';

/**
 * Runs the command with its standard error on a terminal, and types Ctrl-C there once that shows
 * `stopAt`. Standard output is on the terminal too, unless it is sent to the file `into`.
 */
export async function onTerminal(args, { cwd, stopAt = null, columns = 80, into = '' }) {
  const words = [...COMMAND, ...args].map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  const line = `stty cols ${columns}; exec ${words.join(' ')} ${into && `> ${into}`}`;
  const env = { ...process.env, TERM: 'xterm', SHELL: '/bin/sh' };
  const { child, done } = watch(spawn('script', ['-qec', line, '/dev/null'], { cwd, env }));
  child.stdout.on('data', (text) => stopAt?.test(text) && child.stdin.write('\x03'));
  const { status, stdout } = await done;
  return { status, screen: stdout };
}

/** A folder with these files in it, which lasts for one test. */
export function scratch({ onTestFinished }, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'slotwise-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

/** Far too many jobs, with far too much slack, for a proof of the optimum. */
export const HARD_TABLE = lines(
  'r,d,p,w',
  ...Array.from({ length: 3000 }, (_, i) => [
    (i * 7919) % 9973,
    ((i * 7919) % 9973) + 400 + (i % 301),
    20 + ((i * 31) % 97),
    50 + ((i * i) % 211),
  ]),
);

export const run = (args, options?) => start(args, options).done;
