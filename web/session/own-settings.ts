/** The goal, machines and rules that the user has set, which outlast the table that they were set for. */
import type { Instance } from '../engine/types';
import { objectiveOf } from '../formats/fields';
import { listOf } from '../formats/words';
import { describe, type Parsed, type ParseOptions, parse, QuestionError } from '../library/index';
import { messageOf } from '../support/errors';

const SETTINGS = {
  objective: 'goal',
  machines: 'machines',
  capacity: 'capacity',
  budget: 'budget',
  preemptive: 'interruptions',
  hours: 'working hours',
  closed: 'closed times',
  changeover: 'changeovers',
  resumable: 'pauses',
} as const;

export type Setting = keyof typeof SETTINGS;
type Own = Pick<Instance, Setting>;

export const isSetting = (key: unknown): key is Setting => Object.hasOwn(SETTINGS, String(key));

/** The settings that are the user's once an edit has turned `before` into `after`. */
export function ownAfter(
  own: Setting[] | undefined,
  before: Instance,
  after: Instance,
): Setting[] | undefined {
  const changed = (key: Setting) => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  const keys = Object.keys(SETTINGS)
    .filter(isSetting)
    .filter((key) => after[key] !== undefined && (own?.includes(key) || changed(key)));
  return keys.length > 0 ? keys : undefined;
}

const faultIn = (instance: Instance) => describe(instance).then(() => '', messageOf);

/** Reads with the user's goal if the table can have it, and otherwise says why not. */
async function parseFor(
  content: string | ArrayBuffer,
  options: ParseOptions,
  { objective, machines, capacity }: Own,
) {
  const read = (goal?: Own['objective']) =>
    parse(content, { ...options, defaults: { objective: goal, machines, capacity } });
  try {
    const parsed = await read(objective);
    const fault = objective && parsed.understood ? await faultIn(parsed.instance) : '';
    if (!fault) return { parsed, fault };
    return { parsed: await read(), fault };
  } catch (error) {
    if (!objective || error instanceof QuestionError) throw error;
    return { parsed: await read(), fault: messageOf(error) };
  }
}

/**
 * Reads a file. A table gets the settings of `current` that the user has `set`, except those that it states itself,
 * and those that it cannot have. JSON states everything.
 */
export async function parseKeeping(
  content: string | ArrayBuffer,
  options: ParseOptions,
  current: Instance,
  set: Setting[] = [],
): Promise<Parsed & { own?: Setting[] }> {
  const own = set.filter((key) => current[key] !== undefined);
  const wanted: Own = Object.fromEntries(own.map((key) => [key, current[key]]));
  const { parsed, fault } = await parseFor(content, options, wanted);
  const { instance, warnings, understood } = parsed;
  if (!understood || own.length === 0) return parsed;
  const kept: Setting[] = [];
  const replaced: Setting[] = [];
  const refused = (key: Setting, why: string) =>
    warnings.unshift(
      `Your ${SETTINGS[key]} could not be kept. ${why} Undo brings back the last plan.`,
    );
  const sound = !(await faultIn(instance));
  for (const key of own) {
    const same = JSON.stringify(instance[key]) === JSON.stringify(wanted[key]);
    if (same) kept.push(key);
    else if (key === 'objective' && fault) refused(key, fault);
    else if (understood.stated.includes(key) || key === 'objective') replaced.push(key);
    else if (key !== 'machines' || objectiveOf(instance) !== 'machines') {
      const why = sound ? await faultIn({ ...instance, [key]: wanted[key] }) : '';
      if (why) refused(key, why);
      else {
        // In place, because errors find their row in the file by this very object.
        Object.assign(instance, { [key]: wanted[key] });
        kept.push(key);
      }
    }
  }
  const names = (keys: Setting[]) => listOf(keys.map((key) => SETTINGS[key]));
  if (replaced.length > 0)
    warnings.unshift(`The table has its own ${names(replaced)}, in place of yours.`);
  if (kept.length > 0) warnings.unshift(`Kept your ${names(kept)}.`);
  return { ...parsed, own: kept };
}
