/** Which columns an objective has a use for, and what follows from leaving one out. */

import type { Instance, Objective } from '../../engine/instance';
import { OBJECTIVES } from '../objectives';
import { listOf, quote } from '../words';
import { roleOf } from './choices';
import { LOOSE, USUAL } from './claims';
import { type Column, columnOf, nameOf, type Roles, setAside, unreadOf } from './columns';
import { type Field, nearestName, readHeader, wordsOf } from './headers';
import { isCounter, type Profile } from './profile';

/** The job's field that a column goes into, where the two names differ. */
const GOES_INTO: Partial<Record<Field, string>> = {
  before: 'after',
  'pin start': 'pin',
  'pin machine': 'pin',
};

export function refuses(objective: Objective, field: Field): boolean {
  if (objective === 'machines' && (field === 'machine' || field === 'pin machine')) return true;
  // The column "to" is read as a deadline, and names an edge's end.
  if (objective === 'matching' && field === 'deadline') return false;
  return OBJECTIVES[objective].refused.includes(GOES_INTO[field] ?? field);
}

export function uses(objective: Objective, field: Field): boolean {
  const { ignored, needless } = OBJECTIVES[objective];
  return !refuses(objective, field) && ![...ignored, ...needless].includes(field);
}

/** Whether every job runs, once, with no windows to choose among. */
export const runsAll = (objective: Objective) => uses(objective, 'after');

const WITHOUT: Partial<Record<Field, string>> = {
  after: 'a job need not wait for another',
  before: 'a job need not wait for another',
  machine: 'any job may go on any machine',
  height: 'a machine runs one job at a time',
};

export function dropRefused(roles: Roles, objective: Objective, warnings: string[]): void {
  for (const column of roles.columns.filter(({ field }) => refuses(objective, field))) {
    const consequence = WITHOUT[column.field];
    setAside(column);
    if (column.profile.kind !== 'empty')
      warnings.push(
        `The objective "${objective}" has no use for the ${column.label}${consequence ? `, so ${consequence}` : ''}.`,
      );
  }
}

/** Says which guesses were made. */
export function warnOfGuesses({ columns }: Roles, warnings: string[]): void {
  for (const column of columns) {
    const { field, label, strength, part, loose } = column;
    if (
      !loose ||
      strength >= USUAL ||
      ['id', 'date', 'extra'].includes(field) ||
      part !== undefined
    )
      continue;
    warnings.push(`Read the ${label} as the field "${strength < LOOSE ? roleOf(column) : field}".`);
  }
}

const PLACES =
  /\b(location|venue|hall|studio|court|theatre|stage|lab|bay|gate|platform|line|station|work ?cent(er|re)|assignee|assigned to|doctor|provider|clinician|technician|room|machine)\b/;

export function warnOfUnread(
  roles: Roles,
  objective: Objective,
  line: string,
  warnings: string[],
): void {
  const unread = unreadOf(roles);
  if (unread.length === 0) return;
  const names = unread.slice(0, 31).map((profile) => {
    const field = readHeader(profile.header)?.field;
    const near = !field && nearestName(profile.header);
    if (field && columnOf(roles, field))
      return `${nameOf(profile)} (${field} is read from another)`;
    return nameOf(profile) + (near ? ` (did you mean "${near}"?)` : '');
  });
  const all = [...names, ...unread.slice(31).map(nameOf)];
  const sentences = [`Ignored the ${line}${all.length > 1 ? 's' : ''} ${listOf(all, 30)}.`];
  const hint = (field: Field, consequence: string, suits: (profile: Profile) => boolean) => {
    const open =
      uses(objective, field) &&
      !roles.off.has(field) &&
      !roles.columns.some(
        (column) => column.field === field || (field === 'machine' && column.machine !== undefined),
      );
    const found = open && objective !== 'matching' && unread.find(suits);
    if (found)
      sentences.push(
        `Without ${nameOf(found)}, ${consequence}; --columns ${quote(`${field}=${found.header || found.index + 1}`)} would change that.`,
      );
  };
  const amount = (profile: Profile) =>
    profile.kind === 'number' &&
    !readHeader(profile.header) &&
    !isCounter(profile) &&
    !/\b(id|no|nr|number|code|phone|year|week|time|step|operation)\b/.test(wordsOf(profile.header));
  hint('weight', 'every job counts the same', amount);
  hint(
    'machine',
    'any job may go on any machine',
    ({ header, given }) => given.length > 0 && PLACES.test(wordsOf(header)),
  );
  warnings.push(sentences.join(' '));
}

/** A booking that was called off is still a row. */
export function warnOfCancelled(
  roles: Roles,
  cellsOf: (index: number) => string[],
  warnings: string[],
): void {
  for (const profile of unreadOf(roles).filter(({ header }) =>
    /status|state|resolution/i.test(header),
  )) {
    const off = cellsOf(profile.index).filter((text) =>
      /^(cancel+ed|declined|rejected|withdrawn|done|closed|completed?)$/i.test(text),
    );
    if (off.length > 0)
      warnings.push(
        `The column ${nameOf(profile)} says ${listOf([...new Set(off)].map(quote))} in ${off.length} of the rows. Such jobs are planned like the rest; remove their rows to leave them out.`,
      );
  }
}

/** A "Size" may count people or kilograms, which no capacity of 1 can hold. */
export function warnOfHeights(
  { jobs = [], capacity, objective }: Instance,
  columns: Column[],
  warnings: string[],
): void {
  const tall = jobs.filter(({ height }) => Number(height) > 1).length;
  if (capacity === undefined && objective === 'throughput' && tall > 0)
    warnings.push(
      `The ${columnOf({ columns }, 'height')?.label} is over the capacity of 1 for ${tall} of the jobs, so those cannot run. Give a --capacity, or leave the column out with --columns height=none.`,
    );
}
