/** What a column's header means. */

import { TIMING } from '../fields';
import { secondsIn } from '../times';
import { asJson, type Cell, textOf } from './grid';
import { NAMES } from './header-names';

export type Field =
  | (typeof TIMING)[number]
  | 'id'
  | 'height'
  | 'after'
  | 'before'
  | 'machine'
  | 'required'
  | 'kind'
  | 'pin start'
  | 'pin machine'
  | 'date'
  | 'range'
  | 'all day'
  | 'extra';

export const isPoint = (field: Field) =>
  field === 'release' || field === 'deadline' || field === 'pin start';
export const isTime = (field: Field) => isPoint(field) || field === 'length';
export const isQuantity = (field: Field) =>
  isTime(field) || ['weight', 'cost', 'height'].includes(field);

export interface Unit {
  name: string;
  /** `null` for months and years. */
  seconds: number | null;
}

export interface Meaning {
  field: Field;
  /** A looser name, which gives way to a usual one in any other column. */
  loose: boolean;
  /** A start or an end, where a release or a deadline would only bound the job. */
  fixed?: boolean;
  machine?: string;
  /** The name in "extra:Customer". */
  key?: string;
  unit?: Unit;
  dateOrder?: 'dmy' | 'mdy';
}

const squeeze = (text: string) => text.replaceAll(' ', '');
const MEANINGS = new Map<string, Meaning>(
  NAMES.flatMap(([field, usual, loose, fixed]) =>
    [usual, loose].flatMap((names, rank) =>
      names
        .split(', ')
        .filter(Boolean)
        .map((name) => [squeeze(name), { field, loose: rank > 0, fixed }] as const),
    ),
  ),
);

const MAX_HEADER = 200;
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;

/** Each may be dropped from a header in turn, until what is left is a known name. */
const PADDING = [
  / [a-z] ?[ij]$/, // "Weight w_j"
  /(?<=^[a-z]) ?[ij]$/, // "r_j"
  /^(job|task|request) ?(?=.{2})/,
  /( ?(date|time)s?){1,2}$| (at|on)$|^(time|date) (of )?/,
  /(?<=.{3}) ?(id|name|no|nr|number)$/,
  /(?<=[a-z]{3})s$/,
];

function lookUp(words: string): Meaning | undefined {
  let rest = words;
  for (const padding of PADDING) {
    if (MEANINGS.has(squeeze(rest))) break;
    rest = rest.replace(padding, '');
  }
  const meaning = MEANINGS.get(squeeze(rest));
  // "Order date" is no id, and "Value date" no weight.
  const timed = /(^| )(date|time)s?( |$)/.test(words);
  return meaning && timed && !isTime(meaning.field) && meaning.field !== 'date'
    ? undefined
    : meaning;
}

export function readUnit(text: string): Unit | undefined {
  const name = text
    .toLowerCase()
    .replace(/[()[\]]/g, '')
    .trim()
    .replace(/^in /, '');
  if (/^(month|quarter|year)s?$/.test(name))
    return { name: name.replace(/s?$/, 's'), seconds: null };
  if (/^mm?:ss$/.test(name)) return { name, seconds: 60 };
  const seconds = secondsIn(/^hh?:mm(:ss)?$/.test(name) ? 'h' : name);
  return seconds === null ? undefined : { name, seconds };
}

/** In lower case, with single spaces in place of all punctuation. */
export const wordsOf = (header: string) =>
  header
    .slice(0, MAX_HEADER)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The unit that any header names: "Dauer (min)", "Est. hours". */
export function unitIn(header: string): Unit | undefined {
  const notes = [...header.slice(0, MAX_HEADER).matchAll(BRACKETS)].map((match) => match[1] ?? '');
  const words = wordsOf(header)
    .split(' ')
    .filter((word) => word.length > 2 && !/^(day|week|month|year|second|std)$/.test(word));
  return [...notes, ...words].map(readUnit).find(Boolean);
}

function readPlain(header: string): Meaning | undefined {
  const notes = [...header.matchAll(BRACKETS)].map((match) => match[1] ?? '');
  const words = wordsOf(header.replace(BRACKETS, ' '));
  let meaning = header === '#' ? MEANINGS.get('no') : lookUp(words);
  let unit = notes.map(readUnit).find(Boolean);
  // The unit may stand without brackets: "duration_min", "Length in hours", "Cost EUR".
  const [, before = '', last = ''] = /^(.+?)(?: in)? (\S+)$/.exec(words) ?? [];
  if (!meaning && (readUnit(last) || /^(utc|eur|usd|gbp)$/.test(last))) {
    meaning = lookUp(before);
    unit = readUnit(last);
  }
  if (!meaning && /^(seconds|minutes|hours|days)$/.test(words))
    return { field: 'length', loose: true, unit: readUnit(words) };
  const order = /\b(dd?\W+mm?|mm?\W+dd?)\W+yy/i.exec(header)?.[1];
  const dateOrder = order === undefined ? undefined : /^d/i.test(order) ? 'dmy' : 'mdy';
  return meaning && { ...meaning, unit, dateOrder };
}

export function readHeader(cell: Cell | undefined): Meaning | undefined {
  if (typeof cell !== 'string') return undefined;
  const [, field = '', rest = ''] =
    /^((?:[^:()]|\([^()]{0,40}\)){1,60}):(.*\S.*)$/s.exec(cell.slice(0, 10 * MAX_HEADER)) ?? [];
  const unquoted = (name: string) => (name.startsWith('"') ? String(asJson(name) ?? name) : name);
  if (field === 'extra') return { field, loose: false, key: unquoted(rest.trim()) };
  const meaning = field ? readPlain(textOf(field)) : undefined;
  if (meaning && (TIMING as readonly Field[]).includes(meaning.field)) {
    const note = /\([^()]*\)\s*$/.exec(rest);
    const unit = note && /^\(\w\w|^\([hs]\)/.test(note[0]) ? readUnit(note[0]) : undefined;
    const name = (unit ? rest.slice(0, note?.index) : rest).trim();
    return { ...meaning, machine: unquoted(name), unit: unit ?? meaning.unit };
  }
  return cell.length > MAX_HEADER ? undefined : readPlain(textOf(cell));
}

const LETTER = /^(?:(job|task|request) ?)?([a-z])$/i;

/** Beside A and B, or as "Task D" beside "Task F", a letter is a job's name and no field's. */
export function withoutLetteredJobs(cells: Cell[]): Cell[] {
  const letters = cells.map((cell) => LETTER.exec(textOf(cell)));
  const has = (letter: string) => letters.some((match) => match?.[2]?.toLowerCase() === letter);
  const titled = letters.filter((match) => match?.[1] && /[A-Z]/.test(match[2] ?? '')).length;
  return (has('a') && has('b')) || titled > 1 ? cells.filter((_, i) => !letters[i]) : cells;
}

/** The fields that a row of cells names. */
export function fieldsIn(cells: Cell[]): Set<Field> {
  const names = withoutLetteredJobs(cells.slice(0, 500));
  return new Set(names.flatMap((cell) => readHeader(cell)?.field ?? []));
}

/** A job needs a length or a deadline. */
export const areEnough = (fields: Set<Field>) => fields.has('length') || fields.has('deadline');

/** The usual name that one slip of the fingers would have turned into this header. */
export function nearestName(header: string): string | undefined {
  const typed = header
    .slice(0, 30)
    .toLowerCase()
    .replace(/\(.*|[^a-z]/g, '');
  const lessOne = (word: string) => [
    word,
    ...[...word].map((_, i) => word.slice(0, i) + word.slice(i + 1)),
  ];
  const slips = new Set(lessOne(typed));
  return [...MEANINGS].find(
    ([name, { loose }]) =>
      !loose && name.length > 4 && lessOne(name).some((slip) => slips.has(slip)),
  )?.[0];
}
