/** Runs what a user would install instead, from PyPI: CP-SAT, PyJobShop or PyVRP, by the problem. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { check, describe } from '../../../dist/library/index.js';
import { root, run } from '../../../scripts/run.js';
import { budgetsOver, lanesOf, toSchedule } from '../peers/lanes.js';

const environment = join(root, 'build/peers');
const python = join(environment, 'bin/python');
/** Beyond its limit, for loading the solver and building the model. */
const GRACE_SECONDS = 60;

export function installNativePeers() {
  if (!existsSync(python)) run('python3', ['-m', 'venv', environment]);
  const requirements = join(import.meta.dirname, 'requirements.txt');
  run(python, ['-m', 'pip', 'install', '--quiet', '--requirement', requirements]);
}

function peerFor({ objective, preemptive, calendars, changeovers, jobs, budget }) {
  if (preemptive || calendars.flat().length > 0 || jobs.some((job) => job.pin)) return null;
  if (['completion', 'makespan', 'tardiness', 'lateness'].includes(objective)) return 'pyjobshop';
  if (!changeovers) return ['throughput', 'machines'].includes(objective) ? 'cpsat' : null;
  const routes = jobs.every(({ windows }) => windows.length === 1 && windows[0].machine === null);
  return objective === 'throughput' && budget === null && routes ? 'pyvrp' : null;
}

/** The peers count in whole numbers, so times go to them in steps. */
function inSteps(problem) {
  const whole = (time) => (time === null ? null : Math.round(time / problem.step));
  const jobs = problem.jobs.map((job) => ({
    ...job,
    windows: job.windows.map((window) => ({
      ...window,
      release: whole(window.release),
      deadline: whole(window.deadline),
      length: whole(window.length),
    })),
  }));
  const changeovers = problem.changeovers && {
    times: problem.changeovers.times.map((row) => row.map(whole)),
    first: problem.changeovers.first.map(whole),
  };
  return { ...problem, jobs, changeovers };
}

/** The verified value, or null where no model fits or the peer found no schedule. */
export async function runNativePeer(instance, seconds) {
  const problem = inSteps(await describe(instance));
  const peer = peerFor(problem);
  if (!peer) return null;
  const lanes = lanesOf(problem);
  const options = lanes.options.map((option, index) => ({ ...option, index }));
  const budgets = budgetsOver(problem, options).map(([budget, paid]) => [
    budget,
    paid.map(({ index }) => index),
  ]);
  const cores = availableParallelism();
  const { stdout, status } = spawnSync(python, [join(import.meta.dirname, 'main.py')], {
    input: JSON.stringify({ ...problem, ...lanes, options, budgets, peer, seconds, cores }),
    stdio: ['pipe', 'pipe', 'inherit'],
    timeout: 1000 * (seconds + GRACE_SECONDS),
    maxBuffer: 2 ** 28,
  });
  const chosen = status === 0 ? JSON.parse(stdout) : [];
  if (chosen.length === 0) return null;
  const placed = chosen.map(({ option, start }) => ({ ...options[option], start }));
  const asGiven = (steps) => Number((steps * problem.step).toFixed(6));
  const schedule = toSchedule(problem, placed, lanes.pooled).map((entry) => ({
    ...entry,
    start: asGiven(entry.start),
    end: asGiven(entry.end),
  }));
  const { valid, value, problems } = await check(instance, { schedule });
  if (!valid) console.error(`${peer} gave no valid schedule: ${problems[0]}`);
  return value;
}
