/** Asks, wherever a column that was not read could change the problem. */

import type { Objective } from '../../engine/instance';
import { DAY } from '../times';
import { quote } from '../words';
import { roleOf } from './choices';
import { CELLS, LOOSE, SIDE_TIME, WORD } from './claims';
import { type Column, columnOf, type Roles, unreadOf } from './columns';
import { Doubt, isValue } from './grid';
import { type Field, wordsOf } from './headers';
import { namesOtherJobs } from './links';
import {
  holdsPoints,
  instantOf,
  isCounter,
  type Profile,
  shareInOrder,
  shareOfRows,
} from './profile';
import type { Habits } from './settings';
import { isDate, splitRange, splitWeekday } from './spellings';
import { doubt } from './unread';
import { uses } from './usage';
import { checkRivals } from './weigh';

/** Dates of birth, say, which lie too far apart to be the days of one plan. */
function spansYears({ kind, given }: Profile): boolean {
  const days =
    kind === 'day' ? given.map((text) => instantOf(text, 'dmy') || instantOf(text, 'mdy')) : [];
  return Math.max(...days) - Math.min(...days) > 5 * 365 * DAY;
}

/** The likeliest roles where too little is known to go on: only a suggestion for the question. */
function suggest(roles: Roles, unread: Profile[]): Map<number, string> {
  const points = unread.filter(holdsPoints);
  const [first, second] = columnOf(roles, 'release') ? [undefined, ...points] : points;
  if (second)
    return new Map([...(first ? [[first.index, 'start'] as const] : []), [second.index, 'end']]);
  const amounts = unread.filter(
    (profile) => /number|duration/.test(profile.kind) && !isCounter(profile),
  );
  return new Map(amounts.length === 1 ? amounts.map(({ index }) => [index, 'length']) : []);
}

function checkLength(roles: Roles, unread: Profile[]): void {
  const [release, deadline] = [columnOf(roles, 'release'), columnOf(roles, 'deadline')];
  if (!deadline) return;
  // A pair that is known by its cells alone may be a window as well as a start and an end.
  const fixed = release && deadline.fixed && (deadline.strength >= WORD || deadline.part);
  const numeric = deadline.profile.kind === 'number';
  const fits = (profile: Profile) =>
    !release ||
    !numeric ||
    shareOfRows([release.profile, deadline.profile, profile], (r, d, p) => p <= d - r) >= 0.8;
  const restates = (profile: Profile) =>
    release &&
    shareOfRows(
      [release.profile, deadline.profile, profile],
      (r, d, p) => Math.abs(p - (d - r)) <= (deadline.profile.kind === 'day' ? DAY : 0),
    ) >= 0.8;
  const found = unread.find((profile) => {
    if (profile.kind === 'duration')
      return !(fixed && SIDE_TIME.test(wordsOf(profile.header))) && !restates(profile);
    if (fixed || /\b(id|no|nr|number|code|phone)\b/.test(wordsOf(profile.header))) return false;
    return (
      profile.kind === 'number' &&
      !(isCounter(profile) && profile.index < deadline.index) &&
      fits(profile)
    );
  });
  if (found)
    throw doubt(
      found,
      'length',
      release
        ? 'every job fills all the time from its start to its end'
        : 'every job has the length 1',
    );
  if (
    !release &&
    !numeric &&
    deadline.profile.kind !== 'empty' &&
    deadline.profile.given.some(isValue)
  )
    throw new Doubt(
      'The table says when the jobs are due, but no column is known to say how long they take.',
      suggest(roles, unread),
    );
}

/** Whether the field takes its default, and the reader has not said that it should. */
const isOpen = ({ off, columns }: Roles, field: Field) =>
  !off.has(field) &&
  !columns.some((column) => column.field === field && column.profile.kind !== 'empty');

/** When a job was asked for, which can bound its start but not its end. */
const isEarly = ({ header }: Profile) => /order|creat|receiv|submit|request|^date$/i.test(header);

/** `timed` are the unread columns of dates and times. */
function checkBounds(roles: Roles, timed: Profile[], objective: Objective | undefined): void {
  const [release, deadline] = [columnOf(roles, 'release'), columnOf(roles, 'deadline')];
  const endless = isOpen(roles, 'deadline') && (!objective || uses(objective, 'deadline'));
  const isLater = (profile: Profile) =>
    !release ||
    ((profile.kind !== 'day' || release.profile.kind !== 'clock') &&
      shareInOrder(release.profile, profile) >= 0.8 &&
      shareInOrder(profile, release.profile) < 1);
  const end = endless ? timed.find((profile) => !isEarly(profile) && isLater(profile)) : undefined;
  const start = timed.find(
    (profile) => !deadline || shareInOrder(profile, deadline.profile) >= 0.5,
  );
  // A lone column of days is likelier to say when the jobs are due.
  if (isOpen(roles, 'release') && start && !(timed.length === 1 && end?.kind === 'day'))
    throw doubt(start, start.kind === 'range' ? 'range' : 'release', 'every job may start at once');
  if (end)
    throw doubt(
      end,
      'deadline',
      release?.fixed ? 'every job runs just at its start' : 'no job is ever late',
    );
}

/** Times of day without their days, and days without their times. */
function checkHalves(roles: Roles, unread: Profile[], timed: Profile[]): void {
  const release = columnOf(roles, 'release');
  const points = [release, columnOf(roles, 'deadline')].filter((column) => column !== undefined);
  const whole = points.filter(({ clock }) => clock === undefined);
  const dated = points.some(
    ({ profile, clock }) =>
      clock !== undefined ||
      profile.given.some((text) => isDate(splitRange(text)?.[0] ?? text) || splitWeekday(text)),
  );
  const days = unread.find(
    (profile) =>
      /^(day|weekday)$/.test(profile.kind) &&
      new Set(profile.given).size > 1 &&
      !spansYears(profile),
  );
  const needsDay = ({ profile, fixed }: Column) =>
    profile.kind !== 'number' || (fixed && /^(date|day)$/i.test(days?.header ?? ''));
  if (isOpen(roles, 'date') && days && !dated && whole.some(needsDay))
    throw doubt(days, 'date', 'all the jobs are on one day');
  const hours = timed.find(({ kind }) => kind === 'clock' || kind === 'range');
  if (
    hours &&
    release?.fixed &&
    whole.length === points.length &&
    points.every(({ profile }) => profile.kind === 'day')
  )
    throw doubt(hours, hours.kind === 'range' ? 'range' : 'start', 'every job starts at midnight');
}

export function checkDoubts(roles: Roles, { objective, literal }: Habits, headed: boolean): void {
  const unread = unreadOf(roles);
  const has = (field: Field) => roles.columns.some((column) => column.field === field);
  if (!has('length') && !has('deadline'))
    throw new Doubt(
      headed || roles.columns.some(({ strength }) => strength > 0)
        ? 'No column is known to hold the length or the deadline.'
        : 'The table has no header.',
      suggest(roles, unread),
    );
  if (objective === 'matching' || literal) return;
  const date = columnOf(roles, 'date');
  if (date && !has('release') && !has('deadline'))
    throw new Doubt(
      `The ${date.label} is given as the day, but no column holds times of day.`,
      new Map([[date.index, 'release']]),
    );
  const spare = new Set(unread);
  const rivals = roles.claims.filter(({ profile }) => spare.has(profile));
  for (const column of roles.columns) {
    const { field, profile, strength, machine } = column;
    if (field !== 'id' && strength < LOOSE && (!objective || uses(objective, field)))
      checkRivals(column, rivals, column.part === undefined ? roleOf(column) : 'range');
    if (field === 'date' && strength < LOOSE && spansYears(profile))
      throw doubt(profile, 'date', 'all the jobs are on one day');
    if (
      /^(release|deadline)$/.test(field) &&
      machine === undefined &&
      strength < CELLS &&
      profile.given.length > 1 &&
      (!objective || uses(objective, field))
    )
      throw new Doubt(
        `The ${column.label} holds words such as ${quote(profile.given[0])}, and no times.`,
        new Map([[profile.index, 'extra']]),
      );
  }
  if (!has('length') && !roles.off.has('length')) checkLength(roles, unread);
  const holdsClockRanges = ({ kind, given }: Profile) =>
    kind === 'range' && given.some((text) => text.includes(':'));
  const timed = unread.filter(
    (profile) => (holdsPoints(profile) || holdsClockRanges(profile)) && !spansYears(profile),
  );
  checkBounds(roles, timed, objective);
  checkHalves(roles, unread, timed);
  const counted = unread.find(
    ({ kind, header }) =>
      kind === 'number' &&
      /\b(time|date|submit\w*)\b/.test(wordsOf(header)) &&
      !SIDE_TIME.test(wordsOf(header)),
  );
  if (counted && isOpen(roles, 'release'))
    throw doubt(counted, 'release', 'every job may start at once');

  const ordered = objective ? uses(objective, 'after') : !columnOf(roles, 'deadline')?.fixed;
  const id = columnOf(roles, 'id')?.profile;
  if (!ordered || !id || has('after') || has('before') || roles.off.has('after')) return;
  const links = unread.find((profile) => namesOtherJobs(profile, id));
  if (links)
    throw doubt(links, 'after', 'the jobs may run in any order', 'the names of other jobs');
}
