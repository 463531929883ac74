/** Lines such as "# objective: coverage", which set what has no column. */

import type { Instance } from '../../engine/instance';
import { OBJECTIVE_NAMES } from '../objective-facts';
import { type ParseOptions, ROW_READINGS } from '../reading';
import { listOf, quote } from '../words';
import { asJson, type Cell, Fault, filled, type Grid, type Row, textOf } from './grid';
import { fieldsIn } from './headers';
import type { Mark, NumberReader } from './numbers';

const KEYS = [
  'version',
  'name',
  'objective',
  'machines',
  'capacity',
  'budget',
  'preemptive',
  'hours',
  'closed',
  'changeover',
  'resumable',
  'start',
  'rows',
  'weights',
  'decimal',
  'date-order',
] as const;
type Key = (typeof KEYS)[number];

export interface Setting {
  text: string;
  where: string;
}

/** The last line for each key, and all its `lines`. */
export type Settings = Partial<Record<Key, Setting & { lines: Setting[] }>>;

/** How to read the table: the options, or else its settings. */
export interface Habits extends Omit<ParseOptions, 'columns' | 'sheet'> {
  decimal: Mark | undefined;
  separator: string | null;
  /** The table is an export, which means just what it says. */
  literal: boolean;
  /** It has working hours, so its times must be on a calendar. */
  hours: boolean;
  budgeted: boolean;
}

const LINE = /^\s*#\s*([\p{L}_ -]{1,30}?)\s*[:=](.*)$/su;

/** A line that was typed without quotes has been cut at its commas. */
function rejoin(cells: Row['cells'], separator: string | null): string {
  const parts = filled(cells).map(String);
  const thousands =
    separator === ',' && parts.slice(1).every((part) => /^\d{3}(\.\d+)?$/.test(part));
  if (thousands || /[[{]/.test(parts[0] ?? '')) return parts.join(',');
  return parts
    .map((part) => part.trim())
    .join(', ')
    .replace(/^([^:]*:), /, '$1 ');
}

/** The settings, and the rows that are not settings. */
export function takeSettings(
  { rows, separator }: Grid,
  warnings: string[],
): { settings: Settings; rows: Row[] } {
  const settings: Settings = {};
  const unknown: string[] = [];
  const others = rows.filter(({ number, cells }) => {
    const first = String(cells.find((cell) => cell !== ''));
    if (!LINE.test(first)) return true;
    const [, name = '', value = ''] = LINE.exec(rejoin(cells, separator)) ?? [];
    const key = KEYS.find((known) => known === name.toLowerCase().replace(/[ _]/, '-'));
    if (!key && fieldsIn(cells).size > 1) return true;
    const text = value.trim() || (key === 'decimal' ? (separator ?? '') : '');
    const line = { text, where: `Row ${number}` };
    if (!key) unknown.push(quote(name));
    else if (text) {
      const lines = settings[key]?.lines ?? [];
      lines.push(line);
      settings[key] = { ...line, lines };
    }
    return false;
  });
  if (unknown.length > 0)
    warnings.push(
      `Ignored the lines that set ${listOf(unknown)}. The settings are ${listOf(KEYS, 20)}.`,
    );
  return { settings, rows: others };
}

/** The meaning of a setting that has a few allowed values. */
function choice<T>(settings: Settings, key: Key, meanings: Record<string, T>): T | undefined {
  const setting = settings[key];
  if (!setting) return undefined;
  const word = textOf(setting.text)
    .toLowerCase()
    .replace(/^"(.*)"$/, '$1');
  if (Object.hasOwn(meanings, word)) return meanings[word];
  const allowed = Object.keys(meanings).map(quote).join(', ');
  throw new Fault(
    `${setting.where}: ${key} cannot be ${quote(setting.text)}. Write one of ${allowed}.`,
  );
}

const FLAGS = { true: true, yes: true, false: false, no: false };
const EXPORTED =
  /^(id|from|to|height|machine|after|required|kind|pin (start|machine)|(release|deadline|length|weight|cost|extra)(:.*)?)$/s;

const among = <T extends string>(words: readonly T[]) =>
  Object.fromEntries(words.map((word) => [word, word]));

export function habitsOf(
  settings: Settings,
  options: ParseOptions,
  separator: string | null,
  header: Cell[],
): Habits {
  const exported = header[0] === 'id' && filled(header).every((cell) => EXPORTED.test(`${cell}`));
  return {
    ...options,
    separator,
    objective:
      options.objective ??
      choice(settings, 'objective', among(OBJECTIVE_NAMES)) ??
      options.defaults?.objective,
    decimal: choice(settings, 'decimal', { point: '.', comma: ',', '.': '.', ',': ',' } as const),
    dateOrder: options.dateOrder ?? choice(settings, 'date-order', among(['dmy', 'mdy'] as const)),
    rows: options.rows ?? choice(settings, 'rows', among(ROW_READINGS)),
    weights: options.weights ?? settings.weights?.text,
    start: options.start ?? settings.start?.text,
    literal: exported && settings.objective !== undefined,
    hours: settings.hours !== undefined,
    budgeted: (options.budget ?? settings.budget) !== undefined,
  };
}

export function instanceFields(settings: Settings, readNumber: NumberReader): Instance {
  const { version, name, machines, capacity, budget } = settings;
  const number = (text: string, where: string, key: string) =>
    readNumber(text, () => `${where}, ${key}`);
  const fields: Record<string, unknown> = {};
  if (version) fields.version = number(version.text, version.where, 'version');
  if (name) fields.name = name.text.startsWith('"') ? (asJson(name.text) ?? name.text) : name.text;
  if (machines) {
    const names = machines.text.split(/[,;]/).map((item) => item.trim());
    fields.machines = /^-?[\d.]+$/.test(machines.text)
      ? Number(machines.text)
      : (asJson(machines.text) ?? names.filter(Boolean));
  }
  if (capacity)
    fields.capacity = asJson(capacity.text) ?? number(capacity.text, capacity.where, 'capacity');
  if (budget) {
    const amounts = () =>
      budget.text.split(/;|, /).map((text) => number(text, budget.where, 'budget'));
    const list = asJson(budget.text) ?? amounts();
    fields.budget =
      Array.isArray(list) && list.length === 1 && !budget.text.startsWith('[') ? list[0] : list;
  }
  for (const key of ['preemptive', 'resumable'] as const)
    if (settings[key]) fields[key] = choice(settings, key, FLAGS);
  return fields;
}
