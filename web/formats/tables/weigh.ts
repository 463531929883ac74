/** Chooses among the readings of a table's times the one that accounts for the most of it. */
import { DAY } from '../times';
import { quote } from '../words';
import { CELLS, type Claim, LOOSE } from './claims';
import { Doubt } from './grid';
import { holdsPoints, type Profile, shareInOrder, shareOfRows } from './profile';

/** The columns that give the release, the deadline and the length. A range gives the first two. */
export type Times = [release?: Claim, deadline?: Claim, length?: Claim];

/** The strength of what the reader has said, which no guess can outweigh. */
export const CHOSEN = 1000;
const FOR_EACH_COLUMN = 2;
const OUT_OF_ORDER = 2.5;
const NOT_ENOUGH = 10;
const MOST_RIVALS = 4;

const isNumeric = ({ profile }: Claim) => profile.kind === 'number';

/** `-Infinity` for a reading that cannot be. */
function scoreOf([release, deadline, length]: Times, inOrder: (a: Claim, b: Claim) => number) {
  const ranged = release?.field === 'range';
  if (ranged !== (deadline?.field === 'range') || (ranged && release !== deadline))
    return -Infinity;
  const claims = [release, deadline, length].filter((claim) => claim !== undefined);
  if (new Set(claims.map(({ profile }) => profile)).size < claims.length - Number(ranged))
    return -Infinity;
  let score = claims.reduce(
    (sum, { strength }) => sum + strength + (strength < CELLS ? 0 : FOR_EACH_COLUMN),
    0,
  );
  if (!deadline && !length) score -= NOT_ENOUGH;
  if (release && deadline && !ranged) {
    const weakest = Math.min(release.strength, deadline.strength);
    const filled = [release, deadline].every(({ profile }) => profile.kind !== 'empty');
    if (weakest < LOOSE && filled) {
      if (
        isNumeric(release) !== isNumeric(deadline) &&
        !/^\d{3,4}$/.test(deadline.profile.given[0] ?? '')
      )
        return -Infinity;
      if (inOrder(release, deadline) < 0.5) score -= OUT_OF_ORDER;
    }
    // With no length, a start and an end make a job; a start and a due date hardly do.
    if (!length && release.fixed && deadline.fixed) score += 0.25;
    // A time under a header that says nothing is no start, where the end is only a due date.
    if (release.strength === CELLS && !deadline.fixed) return -Infinity;
  }
  // A start and an end say how long a job is, so "Contact hours" beside them are something else.
  if (
    release?.fixed &&
    deadline?.fixed &&
    length &&
    length.strength < LOOSE &&
    length.profile.kind !== 'empty'
  )
    return -Infinity;
  return score;
}

export function weighTimes(claims: Claim[]): Times {
  const rivals = (field: string) => {
    const all = claims
      .filter((claim) => claim.field === field || (claim.field === 'range' && field !== 'length'))
      .sort((a, b) => b.strength - a.strength);
    return all[0]?.strength === CHOSEN ? [all[0]] : [...all.slice(0, MOST_RIVALS), undefined];
  };
  const shares = new Map<string, number>();
  const inOrder = ({ profile: start }: Claim, { profile: end }: Claim) => {
    const key = `${start.index} ${end.index}`;
    if (!shares.has(key)) shares.set(key, shareInOrder(start, end));
    return shares.get(key) ?? 1;
  };
  const readings = rivals('release')
    .flatMap((release) =>
      rivals('deadline').flatMap((deadline) =>
        rivals('length').map((length): Times => [release, deadline, length]),
      ),
    )
    .map((times) => ({ times, score: scoreOf(times, inOrder) }))
    .sort((a, b) => Number(b.score > a.score) - Number(b.score < a.score));
  const [best] = readings;
  if (!best || best.score === -Infinity)
    throw new Doubt('A range gives both the start and the end, so no other column can give one.');
  return best.times;
}

/** Of two usual names for one field the first counts; between two guesses, only the owner knows. */
export function checkRivals(claim: Claim, unread: Claim[], role: string): void {
  const rival = unread.find(
    (other) =>
      other.field === claim.field &&
      other.fixed === claim.fixed &&
      other.strength === claim.strength &&
      other.profile.kind !== 'empty',
  );
  if (!rival || claim.strength >= LOOSE) return;
  const [one, other] = [claim, rival].map(({ profile }) => quote(profile.header));
  throw new Doubt(
    `Both ${one} and ${other} could be the ${role}.`,
    new Map([[claim.profile.index, role]]),
    `Say which, like --columns ${JSON.stringify(`${role}=${claim.profile.header}`)}.`,
  );
}

/** Two columns of times, in order row by row, are a start and an end in any language. */
export function pairByCells(unread: Profile[]): Times | undefined {
  const timed = unread.filter((profile) => holdsPoints(profile) && profile.kind !== 'day');
  const [start, end, third] = timed;
  if (!start || !end || third || start.kind !== end.kind) return undefined;
  const strictly = start.cells.some((cell, row) => cell !== end.cells[row]);
  if (!strictly || shareInOrder(start, end) < 0.9) return undefined;
  const claim = { loose: true, fixed: true, strength: CELLS };
  return [
    { ...claim, field: 'release', profile: start },
    { ...claim, field: 'deadline', profile: end },
  ];
}

/** Beside weekdays and times of day, dates that lie weeks apart bound a term, and no single meeting. */
export function withoutTermDates(claims: Claim[]): Claim[] {
  const dated = (field: string) =>
    claims.find(
      (claim) => claim.field === field && claim.profile.kind === 'day' && claim.strength < CHOSEN,
    );
  const [first, last] = [dated('release'), dated('deadline')];
  const has = (...kinds: string[]) => claims.some(({ profile }) => kinds.includes(profile.kind));
  if (!first || !last || !has('weekday') || !has('clock', 'range')) return claims;
  const long = shareOfRows([first.profile, last.profile], (from, to) => to - from >= 7 * DAY) > 0.5;
  return long ? claims.filter((claim) => claim !== first && claim !== last) : claims;
}
