/** Runs a peer under caps on memory and time, and verifies what it returns. */
import { execFile, fork } from 'node:child_process';
import { check, describe } from '../../../dist/library/index.js';

const MOST_KILOBYTES = 6 * 2 ** 20;
/** Beyond its limit, for loading the solver and building the model. */
const GRACE_SECONDS = 15;

function inChild(task) {
  return new Promise((resolve) => {
    const child = fork(new URL('child.js', import.meta.url), {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const kill = (cap) => {
      console.error(`${task.peer} was ended at its cap on ${cap}.`);
      child.kill('SIGKILL');
    };
    const clock = setTimeout(() => kill('time'), 1000 * (task.seconds + GRACE_SECONDS));
    const scales = setInterval(() => {
      execFile(
        'ps',
        ['-o', 'rss=', '-p', `${child.pid}`],
        (_, size) => size > MOST_KILOBYTES && kill('memory'),
      );
    }, 1000);
    let answer = {};
    child.on('message', (message) => {
      answer = message;
    });
    child.on('close', () => {
      clearTimeout(clock);
      clearInterval(scales);
      resolve(answer);
    });
    child.send(task);
  });
}

/** The models count in whole numbers, and know only the papers' problems, less preemption and matching. */
function hasModel(problem) {
  const whole = ({ release, deadline, length, weight, cost }) =>
    [release, deadline ?? 0, length, weight, cost].every(Number.isInteger);
  return (
    ['throughput', 'coverage', 'completion', 'machines'].includes(problem.objective) &&
    !problem.changeovers &&
    problem.calendars.flat().length === 0 &&
    !problem.jobs.some((job) => job.required) &&
    !problem.preemptive &&
    problem.jobs.every((job) => job.windows.every(whole))
  );
}

export async function runPeer(peer, instance, { seconds, workers }) {
  const problem = await describe(instance);
  const { schedule, bound = null } = hasModel(problem)
    ? await inChild({ peer, problem, seconds, workers })
    : {};
  if (!schedule) return { value: null, bound };
  const { valid, value, problems } = await check(instance, { schedule });
  if (!valid) console.error(`${peer} gave no valid schedule: ${problems[0]}`);
  return { value, bound };
}
