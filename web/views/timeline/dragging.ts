/** The arithmetic of moving a window, apart from any pointer or key. */

import type { Objective, ProblemWindow } from '../../engine/types';
import type { Part } from '../../picture/shapes';
import type { Playback } from '../../results/playback';
import { hasDueDates, isFixed } from '../../results/problem';
import { clamp } from '../../support/numbers';

/** The step by which times move: the instance's own grain, or a round one that spans some pixels. */
export function grainOf({ problem, clock }: Playback, perPixel: number): number {
  const least = perPixel * 3;
  if (clock) {
    const grains = [1, 10, 60, 300, 900, 3600, 21_600, 86_400];
    const floor = problem.step % 60 === 0 ? 60 : 1;
    return grains.find((grain) => grain >= Math.max(least, floor)) ?? 86_400;
  }
  const decimals = String(problem.step).split('.')[1]?.length ?? 0;
  let grain = Math.min(10 ** -decimals, 10 ** Math.floor(Math.log10(problem.step || 1)));
  while (grain * 2 < least) grain *= 10;
  return grain;
}

/** `window` with one part moved by `shift`, as far as the job still fits in it. */
export function shifted(
  window: ProblemWindow,
  part: Part,
  shift: number,
  grain: number,
  objective: Objective = 'throughput',
): ProblemWindow {
  const { release, deadline, length } = window;
  if (deadline === null || hasDueDates(objective)) {
    if (deadline !== null && part === 'deadline') return { ...window, deadline: deadline + shift };
    return part === 'length'
      ? { ...window, length: Math.max(length + shift, Math.min(length, grain)) }
      : { ...window, release: Math.max(0, release + shift) };
  }
  if (part === 'window') return { ...window, release: release + shift, deadline: deadline + shift };
  const slack = deadline - release - length;
  const spare = Math.max(0, length - grain);
  if (part === 'length')
    return { ...window, length: length + clamp(shift, -spare, Math.max(slack, 0)) };
  // A fixed interval has no slack: its ends carry its length along.
  const fixed = isFixed(window);
  const growth = Math.max(
    part === 'release' ? -shift : shift,
    fixed ? -spare : -Math.max(slack, 0),
  );
  const ends = part === 'release' ? { release: release - growth } : { deadline: deadline + growth };
  return { ...window, ...ends, length: fixed ? length + growth : length };
}

/** The parts that a key can move: an interval has no length of its own, and some jobs no deadline. */
export function partsOf(window: ProblemWindow, objective: Objective): Part[] {
  if (window.deadline === null) return ['release', 'length'];
  if (hasDueDates(objective)) return ['release', 'deadline', 'length'];
  return isFixed(window)
    ? ['window', 'release', 'deadline']
    : ['window', 'release', 'deadline', 'length'];
}
