/** Remembers where a table's jobs came from, so that the solver's errors can name row and column. */
import { SlotwiseError } from '../engine/errors';
import type { Instance } from '../engine/instance';
import type { Origins } from './reading';
import { listOf } from './words';

const remembered = new WeakMap<object, Origins & { items: object[] }>();

const itemsOf = (instance: Instance) => instance?.jobs ?? instance?.edges ?? [];

export function rememberOrigins(instance: Instance, origins: Origins): void {
  const items = itemsOf(instance);
  remembered.set(items, { ...origins, items: [...items] });
}

export function withOrigin(error: unknown, instance: Instance): unknown {
  if (!(error instanceof SlotwiseError) || error.place.job === undefined) return error;
  const { job, field = '' } = error.place;
  const items = itemsOf(instance);
  const origins = remembered.get(items);
  // A job that has been replaced or moved since is no longer the one in that row.
  if (!origins || origins.items[job] !== items[job]) return error;
  const column = Object.hasOwn(origins.fields, field) ? `, ${origins.fields[field]}` : '';
  const numbers = origins.numbers[job] ?? [];
  const rows = `${origins.line}${numbers.length > 1 ? 's' : ''} ${listOf(numbers)}`;
  const message = `${rows}${column}: ${error.message}`;
  return new SlotwiseError(message, error.kind, error.place);
}
