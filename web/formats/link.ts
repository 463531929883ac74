/**
 * The whole state as the part of a link after the `#`:
 *
 *     v1.LENGTH.DATA.CHECK
 *
 * DATA is JSON, with the jobs or edges by column, deflated, in base64url. LENGTH is its size in
 * bytes once inflated, in base 36. CHECK is the CRC-32 of all that comes before it, in 8 hex digits,
 * so that a link ends in a letter or a digit.
 */

import { deflateSync } from 'fflate';
import { SlotwiseError } from '../engine/errors';
import type { Id, Instance, Params, ScheduleEntry } from '../engine/types';
import { inflateTo } from './inflate';
import { readSoundJson } from './json';
import { MAX_FILE_BYTES, MAX_JOBS, MEGABYTE, TOO_MANY_JOBS } from './limits';
import { type Columns, fromColumns, toColumns } from './link-columns';
import { isRecord } from './timings';

export interface LinkState {
  instance: Instance;
  algorithm?: string;
  params?: Params;
  seed?: number;
  epsilon?: number;
  timeLimit?: number | null;
  mode?: string;
  step?: number | null;
  exercise?: string;
  attempt?: ScheduleEntry[];
  guesses?: Id[];
  hideOptimum?: boolean;
}

/** Mail and chat programs cut links at about this many characters. */
export const SAFE_LINK_LENGTH = 4000;

const VERSION = 1;
/** The longest address that Chromium opens. */
const MAX_LINK_CHARACTERS = 2 * MEGABYTE;
const LISTS = ['jobs', 'edges'] as const;

const DAMAGED =
  'This link is damaged: it was cut short or changed on its way. Ask for it again, or for the instance as a file.';
const TOO_LONG = `This instance is too large for a link, which holds ${MAX_FILE_BYTES / MEGABYTE} MB packed into ${MAX_LINK_CHARACTERS / MEGABYTE} MB at most. Share it as a file.`;

export function checksum(text: string): string {
  let crc = -1;
  for (let i = 0; i < text.length; i++) {
    crc ^= text.charCodeAt(i);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}

function toBase64url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
    c.charCodeAt(0),
  );
}

/** The part of a link after the `#`. */
export function packLink(state: LinkState): string {
  const instance: Record<string, unknown> = { ...state.instance };
  const packed: Record<string, Columns> = {};
  for (const list of LISTS) {
    const columns = toColumns(instance[list]);
    if (!columns) continue;
    packed[list] = columns;
    // Kept as a mark, so that the fields come back in their order.
    instance[list] = 0;
  }
  // The page's source table may hold rows that the user has removed.
  const shared = { ...state, instance, packed, table: undefined, own: undefined };
  const bytes = new TextEncoder().encode(JSON.stringify(shared));
  if (bytes.length > MAX_FILE_BYTES) throw new SlotwiseError(TOO_LONG);
  const body = `v${VERSION}.${bytes.length.toString(36)}.${toBase64url(deflateSync(bytes, { level: 9 }))}.`;
  if (body.length + 8 > MAX_LINK_CHARACTERS) throw new SlotwiseError(TOO_LONG);
  return body + checksum(body);
}

export function makeLink(state: LinkState, base: string): string {
  return `${base.replace(/#.*/s, '')}#${packLink(state)}`;
}

/** Whether this is a whole link, or the part after its `#`, that claims to hold a state. */
export function isLink(text: string): boolean {
  return /^\s*(((https?|file):\/\/[^\s#]*)?#v\d+(\.|\s*$)|v\d+\.[0-9a-z]+\.[\w-]{20})/.test(
    text.slice(0, 4096),
  );
}

function inflate(fragment: string): string {
  const version = Number(/^v(\d+)\./.exec(fragment)?.[1]);
  if (version > VERSION) {
    throw new SlotwiseError(
      `This link is of version ${version}, and this Slotwise reads version ${VERSION}. Open it with a newer one.`,
    );
  }
  if (fragment.length > MAX_LINK_CHARACTERS) throw new SlotwiseError(TOO_LONG);
  const [, body = '', length = '', data = '', check] =
    /^(v1\.([0-9a-z]+)\.([\w-]+)\.)([0-9a-f]{8})$/.exec(fragment) ?? [];
  if (checksum(body) !== check) throw new SlotwiseError(DAMAGED);
  const size = Number.parseInt(length, 36);
  if (size > MAX_FILE_BYTES) throw new SlotwiseError(TOO_LONG);
  return new TextDecoder('utf-8', { fatal: true }).decode(inflateTo(fromBase64url(data), size));
}

function withLists({ packed, ...state }: Record<string, unknown>): LinkState {
  const { instance } = state;
  if (!isRecord(instance) || !isRecord(packed)) throw new SlotwiseError(DAMAGED);
  for (const list of LISTS) {
    const columns = packed[list] as Columns | undefined;
    if (!columns) continue;
    if (columns.rows.length > MAX_JOBS) throw new SlotwiseError(TOO_MANY_JOBS);
    instance[list] = fromColumns(columns);
  }
  return { ...state, instance };
}

/** Takes a whole link, or the part after its `#`. The values in it are the caller's to check. */
export function readLink(link: string): LinkState {
  // Mail programs fold long lines, and a sentence may leave its punctuation at the end.
  const fragment = link
    .slice(link.indexOf('#') + 1)
    .replace(/\s+/g, '')
    .replace(/(?<=[0-9a-f])[.,;:!?)>\]]{1,3}$/, '');
  try {
    return withLists(readSoundJson(inflate(fragment)) as Record<string, unknown>);
  } catch (error) {
    throw error instanceof SlotwiseError ? error : new SlotwiseError(DAMAGED);
  }
}
