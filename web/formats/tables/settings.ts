/** Lines such as "# objective: coverage", which set what has no column. */
import type { Instance } from '../../engine/instance';
import { listOf, quote } from '../words';
import { asJson, Fault, filled, type Grid, type Row, textOf } from './grid';
import { fieldsIn } from './headers';
import type { NumberReader } from './numbers';

const KEYS = [
  'version',
  'name',
  'objective',
  'machines',
  'capacity',
  'budget',
  'preemptive',
  'decimal',
  'date-order',
] as const;
type Key = (typeof KEYS)[number];

export type Settings = Partial<Record<Key, { text: string; where: string }>>;

const LINE = /^\s*#\s*([\p{L}_ -]{1,30}?)\s*[:=](.*)$/su;

/** A line that was typed without quotes has been cut at its commas. */
function rejoin(cells: Row['cells'], separator: string | null): string {
  const parts = filled(cells).map(String);
  const thousands =
    separator === ',' && parts.slice(1).every((part) => /^\d{3}(\.\d+)?$/.test(part));
  if (thousands || parts[0]?.includes('[')) return parts.join(',');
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
    if (!key) unknown.push(quote(name));
    else if (key === 'decimal')
      settings[key] = { text: value.trim() || (separator ?? ''), where: `Row ${number}` };
    else if (value.trim()) settings[key] = { text: value.trim(), where: `Row ${number}` };
    return false;
  });
  if (unknown.length > 0)
    warnings.push(
      `Ignored the lines that set ${listOf(unknown)}. The settings are ${listOf(KEYS)}.`,
    );
  return { settings, rows: others };
}

/** The meaning of a setting that has a few allowed values. */
export function choice<T>(
  settings: Settings,
  key: Key,
  meanings: Record<string, T>,
): T | undefined {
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

const OBJECTIVES = ['throughput', 'coverage', 'completion', 'machines', 'matching'] as const;

export function statedObjective(settings: Settings) {
  return choice(settings, 'objective', Object.fromEntries(OBJECTIVES.map((name) => [name, name])));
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
  const preemptive = choice(settings, 'preemptive', {
    true: true,
    yes: true,
    false: false,
    no: false,
  });
  if (preemptive !== undefined) fields.preemptive = preemptive;
  return fields;
}
