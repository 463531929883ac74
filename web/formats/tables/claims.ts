/** The roles that a column could have: what its header suggests, as far as its cells bear that out. */
import { HOUR } from '../times';
import { isValue } from './grid';
import { type Field, isQuantity, type Meaning, unitIn, wordsOf } from './headers';
import { holdsPoints, type Profile, shareOfRows } from './profile';
import { readFlag } from './spellings';
import { levelOf } from './weights';

/** How good the evidence is: a usual name, a looser one, a word in a longer header, or the cells alone. */
export const [USUAL, LOOSE, WORD, CELLS] = [3, 2, 1, 0.5];

export interface Claim extends Meaning {
  profile: Profile;
  strength: number;
}

const anyOf = (words: string) => new RegExp(`\\b(${words.replaceAll(', ', '|')})\\b`);

/** Of a time that was recorded, or of one that is about something other than the job's own run. */
const RECORD = anyOf(
  'actual, baseline, created, modified, updated, resolved, completed, booked, registered, submitted, ordered, reminder, birth, dob, viewed, stamp, timestamp',
);
export const SIDE_TIME = anyOf(
  'set ?up, clean ?up, changeover, wait, waiting, turn ?around, travel, break, lunch, lead, slack, float, flow, spent, logged, response, completion, buffer, notice, credits?, per, variance, overtime',
);
/** Travel begins with a departure, and a stay with an arrival: the cells say which. */
const EITHER = 'arriv\\w*, arr, depart\\w*, dep';
const POINT_WORDS: [Field, fixed: boolean, RegExp][] = [
  [
    'release',
    false,
    anyOf('releas\\w*, earliest(?! (end|finish)), ready, available(?! (un)?til| to), not before'),
  ],
  [
    'deadline',
    false,
    anyOf(
      'due, deadline, latest(?! start), (need|needed|required|deliver|ship|finish|complete) by, promised?',
    ),
  ],
  [
    'release',
    true,
    anyOf(
      `start\\w*, begin\\w*, from, opens?, checkin, in, pick ?up, admi\\w+, aos, rise, kick ?off, first day, take ?off, ${EITHER}`,
    ),
  ],
  [
    'deadline',
    true,
    anyOf(
      `end\\w?, ending, finish\\w*, stop, until, till, to, closes?, checkout, out, drop ?off, return, discharged?, los, set, landing, last day, ${EITHER}`,
    ),
  ],
];
const LENGTH_WORDS = anyOf(
  'duration, length, estimated?, effort, processing, runtime, burst, hours, hrs, minutes, mins, days, weeks',
);
const WEIGHT_WORDS = anyOf(
  'profit, revenue, value, priority, reward, payoff, bid, penalty, benefit, urgency',
);
const REQUIRED_WORDS = anyOf('must, mandatory, compulsory, required');
const AFTER_WORDS = anyOf('predecessors?, preced\\w+, depends, prerequisites?, blocked by');

const isFlags = ({ given }: Profile) => given.every((text) => readFlag(text) !== undefined);
const isLevels = ({ given }: Profile) => given.some((text) => levelOf(text) !== undefined);

/** Whether the cells leave a header's own name standing. */
function bearsOut({ field, loose, machine }: Meaning, profile: Profile): boolean {
  const { kind, given } = profile;
  if (machine !== undefined) return true;
  if (field === 'required' || field === 'all day') return kind === 'flag' || isFlags(profile);
  if (field === 'date') return kind !== 'empty';
  if (!isQuantity(field)) return true;
  if (field === 'weight') return !loose || kind === 'number' || isLevels(profile);
  if (kind === 'flag' || (kind === 'range' && (loose || field !== 'length'))) return false;
  if (field === 'height' || field === 'cost')
    return given.some(isValue) || (!loose && kind === 'empty');
  return !loose || given.some(isValue) || holdsPoints(profile);
}

/** A word in the header counts only beside cells of the right kind. */
function claimsByWord(profile: Profile): Omit<Claim, 'profile' | 'loose'>[] {
  const { kind, header } = profile;
  const words = wordsOf(header).replace(/\bin (?=\w+$)/, '');
  if (RECORD.test(words)) return [];
  const claims: Omit<Claim, 'profile' | 'loose'>[] = [];
  const side = SIDE_TIME.test(words);
  const timed = /times?\b/.test(words);
  const points = side || !(holdsPoints(profile) || kind === 'number') ? [] : POINT_WORDS;
  // Beside plain numbers, "in" and "to" say too little.
  const telling =
    kind === 'number'
      ? words.replace(/\b(in|out|to|from|set|return|open|close|rise)\b/g, '')
      : words;
  const named = points.filter(([, , pattern]) => pattern.test(telling));
  const bounds = named.filter(([, fixed]) => !fixed);
  for (const [field, fixed] of bounds.length > 0 ? bounds : named)
    claims.push({ field, fixed, strength: WORD });

  if (claims.length === 0 && !side) {
    const daytime = kind === 'clock' && shareOfRows([profile], (time) => time >= 5 * HOUR) > 0.5;
    const amount = kind === 'number' || kind === 'duration' || (kind === 'clock' && !daytime);
    if (amount && (LENGTH_WORDS.test(words) || timed))
      claims.push({ field: 'length', strength: WORD });
    else if (kind === 'duration') claims.push({ field: 'length', strength: CELLS });
    if (daytime || kind === 'moment')
      claims.push({
        field: 'release',
        fixed: true,
        strength: timed || /\b(date|when|slot)\b/.test(words) ? CELLS : 0,
      });
  }
  if (
    kind === 'range' &&
    (profile.given.some((text) => /[:a-z/]|-.*-/i.test(text)) ||
      /\b(times?|interval|hours|slot|window)\b/.test(words))
  )
    claims.push({
      field: 'range',
      fixed: true,
      strength: /\b(times?|when|slot|hours)\b/.test(words) ? WORD : CELLS,
    });
  if ((kind === 'number' || isLevels(profile)) && WEIGHT_WORDS.test(words))
    claims.push({ field: 'weight', strength: WORD });
  if (
    kind === 'flag' &&
    REQUIRED_WORDS.test(words) &&
    words.split(' ').length <= 2 &&
    !/\w required/.test(words.replace(/^is /, ''))
  )
    claims.push({ field: 'required', strength: WORD });
  if (AFTER_WORDS.test(words)) claims.push({ field: 'after', strength: WORD });
  return claims;
}

/** The days that times of day could belong to: dates, weekdays, or "Day" over 1, 2 and 3. */
function claimOfDays({ kind, header, given }: Profile): number {
  const words = wordsOf(header);
  if (RECORD.test(words)) return 0;
  const named = /\b(date|days?|weekday)\b/.test(words);
  if (kind === 'day' || kind === 'weekday')
    return (named ? WORD : CELLS) + (kind === 'day' ? 0.75 : 0);
  return /^day( n(o|umber))?$/.test(words) && given.length > 0 ? CELLS : 0;
}

export function claimsOf(profile: Profile, named: Meaning | undefined): Claim[] {
  const { kind, given } = profile;
  const claims: Claim[] = [];
  const stands = named && bearsOut(named, profile);
  if (stands) {
    // Words under "From" may be places, and an empty column says nothing: any rival comes first.
    const hollow =
      isQuantity(named.field) &&
      named.machine === undefined &&
      (kind === 'empty' || (!given.some(isValue) && !holdsPoints(profile)));
    claims.push({ ...named, profile, strength: hollow ? CELLS / 2 : named.loose ? LOOSE : USUAL });
    // What ends a journey is called an arrival too, and a "Date" with times of day is a start.
    if (!/arriv/i.test(profile.header) && !(named.field === 'date' && kind === 'moment'))
      return claims;
  }
  const unit = kind === 'number' || kind === 'clock' ? unitIn(profile.header) : undefined;
  for (const claim of claimsByWord(profile))
    if (claim.strength > 0) claims.push({ ...claim, profile, unit, loose: true });
  const days = stands ? 0 : claimOfDays(profile);
  if (days > 0 && claims.length === 0)
    claims.push({ field: 'date', loose: true, profile, strength: days });
  return claims;
}
