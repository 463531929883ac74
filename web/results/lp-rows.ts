/** The rows of an LP in words and numbers, for the page and the command alike. */
import type { LpConstraint, LpRow } from '../engine/types';

const short = (number: number) => String(Math.round(number * 1000) / 1000 || 0).replace('-', '−');

/** What stands before a term's variable or value: its sign, and a coefficient other than 1. */
export function leadOf({ coefficient }: LpRow['terms'][0], at: number, times: string): string {
  const sign = coefficient < 0 ? (at ? ' − ' : '−') : at ? ' + ' : '';
  return Math.abs(coefficient) === 1 ? sign : sign + short(Math.abs(coefficient)) + times;
}

export const outcomeOf = (row: LpRow, { relation }: LpConstraint) =>
  `${short(row.left)} ${relation} ${short(row.right)}`;

/** "0.5 + 2 × 0.25 = 1 ≤ 1". */
export function valuesOf(row: LpRow, constraint: LpConstraint): string {
  const sum = row.terms.map((term, at) => leadOf(term, at, ' × ') + short(term.value)).join('');
  if (constraint.relation === '=') return `${sum} = ${short(row.right)}`;
  return `${sum === short(row.left) ? '' : `${sum} = `}${outcomeOf(row, constraint)}`;
}
