/** Decides which column holds which field, from the reader's word, the headers and the cells. */

import { MAX_COLUMNS } from '../limits';
import { grouped, quote } from '../words';
import type { Choice } from './choices';
import { chosenClaims } from './chosen';
import { type Claim, claimsOf, LOOSE, USUAL, WORD } from './claims';
import { checkSize, Doubt, isBlank, type Row, textOf, tooMany } from './grid';
import { type Field, isTime, type Meaning, readHeader, wordsOf } from './headers';
import { findLabel } from './label';
import type { Layout } from './layout';
import { holdsPoints, type Profile, profileColumns } from './profile';
import { CHOSEN, pairByCells, weighTimes, withoutTermDates } from './weigh';

export interface Column extends Claim {
  index: number;
  /** For messages: `column "Due"`. */
  label: string;
  /** The column with the times of day, where this one has only the dates. */
  clock?: number;
  /** Which end of a range this is. */
  part?: 0 | 1;
  /** The weight of each word or rank in it. */
  weights?: Map<string, number>;
  /** The field that it holds, where this problem has no use for it and it is only kept. */
  unused?: Field;
}

export function setAside(column: Column): void {
  column.unused = column.field;
  column.field = 'extra';
}

/** A table's columns, as far as they have been given roles. */
export interface Roles {
  columns: Column[];
  /** Of every column that holds anything. */
  profiles: Profile[];
  claims: Claim[];
  /** The fields that the reader has switched off. */
  off: Set<Field>;
}

/** The place of a cell, for a message. */
export function whereIs(layout: Layout, row: Row, column?: Column): string {
  return `${layout.turned ? 'Column' : 'Row'} ${row.number}${column ? `, ${column.label}` : ''}`;
}

export const nameOf = ({ header, index }: Profile) => (header ? quote(header) : `${index + 1}`);

export const columnOf = ({ columns }: { columns: Column[] }, field: Field) =>
  columns.find((column) => column.field === field && column.machine === undefined);

/** The columns that have no role, not even that of being only kept. */
export function unreadOf({ columns, profiles }: Roles): Profile[] {
  const read = new Set(columns.flatMap(({ index, clock }) => [index, clock]));
  return profiles.filter(({ index }) => !read.has(index));
}

/** The columns that hold anything. */
export function usedColumns({ header, body }: Layout): number[] {
  const used: boolean[] = [];
  for (const cells of [header, ...body.map((row) => row.cells)])
    for (let i = 0; i < cells.length; i++) used[i] ||= !isBlank(cells[i]);
  return used.flatMap((isUsed, i) => (isUsed ? [i] : []));
}

const stemOf = ({ header }: Profile) => wordsOf(header).replace(/date|time|day|\s/g, '');
const holdsDays = ({ kind }: Profile) => kind === 'day' || kind === 'weekday';
/** Under "Start time", a slip or a gap must not let the date pass for the whole. */
const holdsHours = ({ kind, header }: Profile) =>
  kind === 'clock' || (/time/i.test(header) && ['text', 'number', 'empty'].includes(kind));

/** "Start date" beside "Start time": the column gets the other half of its times. */
function joinHalves(column: Column, roles: Roles, label: (profile: Profile) => string): void {
  const own = column.profile;
  const unread = new Set(unreadOf(roles));
  const other = roles.claims.find(
    ({ field, profile, strength }) =>
      field === column.field &&
      unread.has(profile) &&
      (strength === CHOSEN || stemOf(profile) === stemOf(own)) &&
      (holdsDays(own) ? holdsHours(profile) : holdsHours(own) && holdsDays(profile)),
  )?.profile;
  if (!other) return;
  const [date, clock] = holdsDays(own) ? [own, other] : [other, own];
  Object.assign(column, { index: date.index, label: label(date), clock: clock.index });
}

/** A day matters only beside times of day, or beside numbers that could be hours. */
function needsDays({ columns }: Roles, claim: Claim): boolean {
  const timed = ({ field, clock, profile }: Column) =>
    field !== 'length' &&
    isTime(field) &&
    clock === undefined &&
    (profile.kind === 'clock' ||
      (profile.kind === 'range' &&
        profile.given.some(
          (text) => !/\d{4}\D|\/\d/.test(text) || /^\d{4}\D+\d{4}\D*$/.test(text),
        )) ||
      (profile.kind === 'number' &&
        /date|day/i.test(claim.profile.header) &&
        profile.given.every((text) => /^([01]?\d|2[0-4])([.,]\d+|[0-5]\d)?$/.test(text))));
  return claim.strength === CHOSEN || columns.some(timed);
}

/** The strongest claim to each field that is no time; of equals, the first. */
function strongest(claims: Claim[], body: Row[]): Claim[] {
  const isDistinct = ({ index }: Profile) => {
    const cells = body.map((row) => textOf(row.cells[index])).filter(Boolean);
    return new Set(cells).size === cells.length;
  };
  const byField = new Map<string, Claim>();
  for (const claim of claims.toSorted((a, b) => b.strength - a.strength)) {
    const { field, machine, profile, strength } = claim;
    const key = JSON.stringify([field, machine, field === 'extra' && profile.index]);
    if (byField.has(key) || (field === 'id' && strength === LOOSE && !isDistinct(profile)))
      continue;
    byField.set(key, claim);
  }
  return [...byField.values()];
}

/** Gives every column without a role to `extra`. With a `start`, there is always a release to fill. */
export function keepUnread(roles: Roles, { turned }: Layout, start: string | undefined): void {
  const common = { loose: false, strength: 0 };
  for (const profile of unreadOf(roles)) {
    const label = `${turned ? 'row' : 'column'} ${nameOf(profile)}`;
    roles.columns.push({ ...common, field: 'extra', profile, index: profile.index, label });
  }
  if (!start || columnOf(roles, 'release')) return;
  const profile: Profile = { index: -1, header: '', kind: 'moment', cells: [], given: [] };
  roles.columns.push({ ...common, field: 'release', profile, index: -1, label: 'the start' });
}

/** In a `literal` table only the headers count: an export's are exact, and a graph's cells are names. */
export function findRoles(layout: Layout, choices: Choice[], literal: boolean): Roles {
  const { header, body, turned } = layout;
  const used = usedColumns(layout);
  if (used.length > MAX_COLUMNS) throw tooMany(`${grouped(MAX_COLUMNS)} columns`);
  checkSize(0, body.length * used.length);
  const profiles = profileColumns(Array.from(header, textOf), used, body);
  const { chosen, off } = chosenClaims(layout, choices, profiles);
  const taken = new Set(chosen.map(({ profile }) => profile.index));
  const guessed = profiles
    .filter(({ index }) => !taken.has(index) && header.length > 0)
    .flatMap((profile): Claim[] => {
      const named: Meaning | undefined = readHeader(header[profile.index]);
      if (literal)
        return named ? [{ ...named, profile, strength: named.loose ? LOOSE : USUAL }] : [];
      return claimsOf(profile, named);
    })
    .filter(
      ({ field }) =>
        !off.has(field) && !(field === 'range' && (off.has('release') || off.has('deadline'))),
    );
  const claims = withoutTermDates([...chosen, ...guessed]);
  const roles: Roles = { columns: [], profiles, claims, off };
  const label = (profile: Profile) => `${turned ? 'row' : 'column'} ${nameOf(profile)}`;
  const take = (claim: Claim, more: Partial<Column> = {}) => {
    const column = { ...claim, index: claim.profile.index, label: label(claim.profile), ...more };
    roles.columns.push(column);
    return column;
  };

  const isTiming = ({ field, machine }: Claim) =>
    machine === undefined && (field === 'range' || (isTime(field) && field !== 'pin start'));
  let times = weighTimes(claims.filter(isTiming));
  if (
    header.length > 0 &&
    !literal &&
    off.size === 0 &&
    !times[1] &&
    (times[0]?.strength ?? 0) < WORD
  ) {
    const free = profiles.filter(
      (profile) =>
        holdsPoints(profile) &&
        !claims.some((claim) => claim.profile === profile && claim.strength >= WORD),
    );
    const pair = pairByCells(free);
    if (pair) times = [pair[0], pair[1], times[2]];
  }
  for (const [i, claim] of times.entries())
    if (claim?.field === 'range')
      take(claim, { field: i ? 'deadline' : 'release', part: i ? 1 : 0 });
    else if (claim) take(claim);
  for (const column of roles.columns)
    if (column.field !== 'length') joinHalves(column, roles, label);

  const free = new Set(unreadOf(roles).map(({ index }) => index));
  const others = claims.filter(
    (claim) => !isTiming(claim) && (free.has(claim.profile.index) || claim.strength === CHOSEN),
  );
  for (const claim of strongest(others, body))
    if (claim.field !== 'date' || needsDays(roles, claim)) take(claim);
  const lost = new Set(unreadOf(roles));
  const twice = chosen.find(({ profile }) => lost.has(profile));
  if (twice)
    throw new Doubt(
      `Two columns are given as the ${twice.field}, and ${nameOf(twice.profile)} is the second.`,
    );

  const named = literal || off.has('id') || columnOf(roles, 'id');
  const names = named ? undefined : findLabel(unreadOf(roles), layout);
  if (names) take({ field: 'id', loose: true, profile: names, strength: 0 });
  return roles;
}
