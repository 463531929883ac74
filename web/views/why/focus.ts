/** What the picture shows at a step of a proof. */
import type { Fact, ProofLine } from '../../engine/types';
import type { Scene } from '../../picture/why/scene';
import type { Proved } from './proving';

const tightness = ({ left, right }: Fact) => (right > 0 ? left / right : 0);

/** The case with this label, else the one that gave the line its numbers, else the tightest. */
export function caseOf(line: ProofLine, chosen?: Fact): Fact {
  const { cases } = line;
  const named = (label?: string) => cases.find((each) => each.label === label);
  const tightest = cases.toSorted(
    (a, b) => tightness(b) - tightness(a) || b.arrows.length - a.arrows.length,
  )[0];
  const same = cases.find((each) => each === chosen);
  return same ?? named(chosen?.label) ?? named(line.label) ?? tightest ?? line;
}

const arrowsOf = (line: ProofLine) => [line, ...line.cases].flatMap((fact) => fact.arrows);

/** The first of the facts that is about this bar, or else that points at it. */
export function factAt<T extends Fact>(facts: T[], bar: number): T | undefined {
  return (
    facts.find(({ lit }) => lit.at(-1) === bar) ??
    facts.find(
      ({ lit, arrows }) => lit.includes(bar) || arrows.some((a) => a.from === bar || a.to === bar),
    )
  );
}

export function proofScene({ why, lines, playback }: Proved, step: number, focus: Fact): Scene {
  // Where payments are counted, those of the earlier steps stay.
  const others = lines.slice(why.places ? 0 : step, step + 1).flatMap(arrowsOf);
  return { why, playback, focus, others, arrows: lines.some((line) => arrowsOf(line).length > 0) };
}

export function plainScene({ why, playback }: Proved, bands: number[], row?: Fact): Scene {
  const focus = { lit: [], arrows: [], spans: [], ...row, bands };
  return { why, playback, focus, others: [], arrows: false };
}
