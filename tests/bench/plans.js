/** Real plans at scale, and what a second worker is worth. */
import { drawer, instancesFor } from './instances.js';
import { measure } from './measure.js';
import { gapText, median, minimises, table } from './report.js';

const DAY = 86_400_000;
const KINDS = ['A', 'B', 'C', 'D', 'E', 'F'];

/** Orders for four machines that work office hours: 2,000 of them about fill a year. */
function ordersOverShifts(objective, count, seed) {
  const draw = drawer(seed);
  const days = Math.round((365 * count) / 2000);
  const at = (day, time) =>
    `${new Date(Date.UTC(2027, 0, 4) + day * DAY).toISOString().slice(0, 10)}T${time}`;
  const jobs = Array.from({ length: count }, () => {
    const day = draw(0, days - 1);
    return {
      release: at(day, '08:00'),
      length: `${15 * draw(2, 28)} min`,
      kind: KINDS[draw(0, KINDS.length - 1)],
      ...(['throughput', 'tardiness'].includes(objective) && {
        deadline: at(day + draw(2, 9), '17:00'),
      }),
      ...(objective !== 'makespan' && { weight: draw(1, 20) }),
    };
  });
  const times = KINDS.map((from) => KINDS.map((to) => `${from === to ? 0 : 15 * draw(1, 4)} min`));
  const hours = [{ days: ['mon', 'tue', 'wed', 'thu', 'fri'], start: '08:00', end: '17:00' }];
  return { objective, machines: 4, hours, changeover: { kinds: KINDS, times }, jobs };
}

/** From the call to the first report of a schedule, at the median of three runs. */
async function secondsToFirst(instance) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const stop = new AbortController();
    const options = { timeLimit: 20, signal: stop.signal, onProgress: () => stop.abort() };
    await measure({ jobs: [] }, {});
    runs.push((await measure(instance, options)).seconds);
  }
  return median(runs);
}

export async function shifts({ seed, seconds }) {
  const row = table('Objective', 'Gap', 'Seconds', 'First schedule, s', 'At ten times the jobs');
  for (const objective of ['throughput', 'completion', 'makespan', 'tardiness']) {
    const [year, decade] = [2000, 20_000].map((jobs) => ordersOverShifts(objective, jobs, seed));
    const result = await measure(year, { timeLimit: seconds });
    const [first, later] = [await secondsToFirst(year), await secondsToFirst(decade)];
    const times = `${(later / first).toFixed(1)} times`;
    row(objective, gapText(year, result), result.seconds.toFixed(2), first.toFixed(2), times);
  }
}

/** Two workers in 65% of the time, against one, on the instances that one does not prove. */
export async function workers(options) {
  const row = table('Instance', 'One worker', 'Two, in 65% of the time', 'Two are');
  for (const { name, instance } of instancesFor(options)) {
    const one = await measure(instance, { timeLimit: options.seconds });
    if (one.status === 'optimal') continue;
    const two = await measure(instance, { timeLimit: 0.65 * options.seconds, workers: 2 });
    const gain = (two.value - one.value) * (minimises(instance) ? -1 : 1);
    row(name, one.value, two.value, ['behind', 'level', 'ahead'][Math.sign(gain) + 1]);
  }
}
