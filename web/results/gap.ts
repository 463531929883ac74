/** How far a value stands from a proven bound. */

import type { Guarantee, Problem } from '../engine/types';
import { clamp } from '../support/numbers';
import { minimises, rough, upToHundredth } from './wording';

/** The best value and the tightest bound that any run has reached on an instance. */
export interface Limits {
  value: number | null;
  bound: number | null;
}

export function tightest(problem: Problem, all: (Limits | null | undefined)[]): Limits {
  const pick = (key: keyof Limits, least: boolean) => {
    const values = all.flatMap((limits) => limits?.[key] ?? []);
    return values.length === 0 ? null : least ? Math.min(...values) : Math.max(...values);
  };
  const least = minimises(problem.objective);
  return { value: pick('value', least), bound: pick('bound', !least) };
}

export const meets = (a: number | null, b: number | null) =>
  a !== null && b !== null && Math.abs(a - b) <= 1e-12 * Math.abs(a);

/** From 0 to 1: the value over the bound, or the other way up where less is better. */
export function closeness(value: number, bound: number, least: boolean): number {
  if (meets(value, bound)) return 1;
  return clamp(least ? bound / value : value / bound, 0, 1);
}

/** |value − bound| / value; `null` where that is not defined. */
export function gapPercent(value: number, bound: number): string | null {
  if (meets(value, bound)) return '0%';
  if (value === 0) return null;
  return `${Math.max(0.01, upToHundredth(Math.abs((value - bound) / value) * 100))}%`;
}

/**
 * The gap in words. `proven`: the bound is the optimum itself. Otherwise the figure is a limit,
 * and is rounded to the side on which it stays true.
 */
export function gapText(value: number, bound: number, least: boolean, proven: boolean): string {
  if (meets(value, bound)) return 'Optimal: nothing can do better';
  const share = closeness(value, bound, least);
  const scale = share > 0.999 ? 1000 : share > 0.98 ? 10 : 1;
  if (least) {
    if (share === 0) return 'No useful bound yet';
    const over = (1 / share - 1) * 100 * scale;
    const percent = Math.max(1, proven ? Math.round(over) : Math.ceil(over - 1e-9)) / scale;
    return `${proven ? '' : 'At most '}${percent}% above the best`;
  }
  const part = share * 100 * scale;
  const percent =
    Math.min(100 * scale - 1, proven ? Math.round(part) : Math.floor(part + 1e-9)) / scale;
  return `${proven ? '' : 'At least '}${percent}% of the best`;
}

/** What a ratio promises, for the mark on the bar. */
export function floorText({ ratio, kind }: Guarantee, least: boolean): string {
  if (ratio === null || ratio === 1) return '';
  const always = kind === 'worst-case';
  const times = rough(upToHundredth(ratio));
  if (least) return always ? `never above ${times}×` : `within ${times}× on average`;
  const share = ratio === 2 ? 'half' : `${Math.floor(100 / ratio + 1e-9)}%`;
  return always ? `never below ${share}` : `${share} on average`;
}
