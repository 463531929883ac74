/** A proof and an LP, for a terminal. */
import type { LpConstraint, Result } from '../library/index';
import { leadOf, valuesOf } from '../results/lp-rows';
import { table } from './terminal';

const plain = (formula: string) =>
  formula.replace(/\{((?:[^{}]|\{[^{}]*\})*)\}\/\{([^{}]*)\}/g, '($1)/($2)');

export function proofLines({ proof = [], why }: Result): string[] {
  if (!why) return [];
  const optimum = why.proven
    ? 'The optimum is'
    : 'The best schedule found, not proven optimal, has';
  return [
    why.title && `${why.title}: ${why.conclusion}`,
    ...proof.flatMap(({ claim, sum, label, cases }, at) => [
      `${at + 1}. ${claim}`,
      `   ${sum}${cases.length < 2 ? '' : label ? ` (closest: ${label})` : ' (in all)'}`,
    ]),
    why.note,
    why.optimum === null ? '' : `${optimum} ${why.optimum}.`,
    why.source && `Source: ${why.source}`,
  ].filter(Boolean);
}

function constraintLines(constraint: LpConstraint): string[] {
  const rows = constraint.rows.map((row) => {
    const terms = row.terms.map(
      (term, at) => `${leadOf(term, at, ' ')}${term.symbol}(${term.index})`,
    );
    const written = `${terms.join('')} ${constraint.relation} ${row.limit}`;
    return [`    ${row.label}`, `${written}:  ${valuesOf(row, constraint)}`];
  });
  return [`  ${plain(constraint.formula)}, for ${constraint.over}`, ...table(rows)];
}

export function lpLines({ why }: Result): string[] {
  if (!why?.lp) return [];
  const { name, sense, objective, constraints, symbols, note, value } = why.lp;
  return [
    value === undefined ? name : `${name}: ${value}`,
    `  ${sense} ${objective}`,
    ...constraints.flatMap(constraintLines),
    ...table(Object.entries(symbols).map(([symbol, meaning]) => [`  ${symbol}`, meaning])),
    note,
  ].filter(Boolean);
}
