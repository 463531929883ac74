/** What a column's header means. */
import { TIMING } from '../fields';
import { secondsIn } from '../times';
import { asJson, type Cell, textOf } from './grid';

export const FIELDS = [
  'id',
  'release',
  'deadline',
  'length',
  'weight',
  'cost',
  'height',
  'after',
  'machine',
  'date',
] as const;
export type Field = (typeof FIELDS)[number];

export const isTime = (field: Field) =>
  field === 'release' || field === 'deadline' || field === 'length';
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
  machine?: string;
  unit?: Unit;
  dateOrder?: 'dmy' | 'mdy';
}

/** The usual names, then the looser ones. */
const NAMES: Record<Field, [string, string]> = {
  id: [
    'id, job, task, name, request',
    'j, i, no, nr, number, activity, order, item, title, subject, event, process, edge, label',
  ],
  release: [
    'release, earliest start, available, ready, arrival, r, start, from, begin',
    'earliest, available from, not before, window start, starts, released, s',
  ],
  deadline: [
    'deadline, due, latest end, latest finish, d, end, to, finish',
    'latest, until, due by, window end, ends, f',
  ],
  length: [
    'length, duration, processing, process time, p',
    'len, dur, proc, run, burst, service, execution',
  ],
  weight: ['weight, value, profit, priority, w', 'revenue, reward, benefit, importance, v'],
  cost: ['cost, price', 'c'],
  height: ['height, demand, size', 'h'],
  after: [
    'after, predecessors, depends on',
    'dependencies, dependency, prerequisites, preceded by, immediate predecessors, pred',
  ],
  machine: ['machine, resource, room', ''],
  date: ['', 'date'],
};

const squeeze = (text: string) => text.replaceAll(' ', '');
const MEANINGS = new Map<string, Meaning>(
  FIELDS.flatMap((field) =>
    NAMES[field].flatMap((names, rank) =>
      names
        .split(', ')
        .filter(Boolean)
        .map((name) => [squeeze(name), { field, loose: rank > 0 }] as const),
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

function readPlain(header: string): Meaning | undefined {
  const notes = [...header.matchAll(BRACKETS)].map((match) => match[1] ?? '');
  const words = header
    .replace(BRACKETS, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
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
  const meaning = field ? readPlain(textOf(field)) : undefined;
  if (meaning && (TIMING as readonly Field[]).includes(meaning.field)) {
    const note = /\([^()]*\)\s*$/.exec(rest);
    const unit = note && /^\(\w\w|^\([hs]\)/.test(note[0]) ? readUnit(note[0]) : undefined;
    const name = (unit ? rest.slice(0, note?.index) : rest).trim();
    const machine = name.startsWith('"') ? String(asJson(name) ?? name) : name;
    return { ...meaning, machine, unit: unit ?? meaning.unit };
  }
  return cell.length > MAX_HEADER ? undefined : readPlain(textOf(cell));
}

/** The fields that a row of cells names. */
export function fieldsIn(cells: Cell[]): Set<Field> {
  return new Set(cells.slice(0, 500).flatMap((cell) => readHeader(cell)?.field ?? []));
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
