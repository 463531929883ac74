/** The rules of a real plan that the board cannot show, in words. */
import type { Playback } from '../../results/playback';
import { machineName } from '../../results/problem';
import { lengthText, timeText } from '../../results/wording';

function changeoverFacts({ problem: { changeovers, jobs }, clock }: Playback): string {
  if (!changeovers) return '';
  const times = changeovers.times.flat();
  const least = times.reduce((a, b) => Math.min(a, b));
  const most = times.reduce((a, b) => Math.max(a, b));
  if (least === most) return `Changeover: ${lengthText(most, clock)} between jobs.`;
  const byPair = jobs.length > 1 ? ', by the pair of jobs; a block snaps to the time it needs' : '';
  return `Changeovers: ${lengthText(least, clock)} to ${lengthText(most, clock)}${byPair}.`;
}

export function ruleFacts(playback: Playback): string {
  const { problem, clock } = playback;
  const musts = problem.jobs.filter(({ required, pin }) => required && !pin).map(({ id }) => id);
  const pins = problem.jobs.flatMap(({ id, pin }) => {
    if (!pin) return [];
    const where = pin.machine === undefined ? '' : ` on ${machineName(problem, pin.machine)}`;
    return `${id}${where}${pin.start === undefined ? '' : ` at ${timeText(pin.start, clock)}`}`;
  });
  return [
    musts.length && problem.objective === 'throughput' ? `Must run: ${musts.join(', ')}.` : '',
    pins.length ? `Pinned: ${pins.join('; ')}.` : '',
    changeoverFacts(playback),
    problem.resumable ? 'A job pauses over closed time.' : '',
  ].join(' ');
}
