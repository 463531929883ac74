/** Writes what the solver reads: JSON, as bytes that move to a worker without being copied. */
import { SlotwiseError } from './errors';
import type { Instance } from './instance';
import type { Bytes } from './protocol';

/** Few enough for their text and its parse tree to stay in the processor's cache. */
const BATCH = 1000;

const isEndless = (value: unknown) => typeof value === 'number' && !Number.isFinite(value);

function holdsEndless(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isEndless(value);
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsEndless);
}

export const encodeText = (text: string): Bytes => new TextEncoder().encode(text);

/** JSON would turn NaN and Infinity into null, which means something else. */
export function encode(value: unknown, what: string): Bytes {
  try {
    const json = JSON.stringify(value) ?? 'null';
    if (!json.includes('null') || !holdsEndless(value)) return encodeText(json);
    return encodeText(JSON.stringify(value, (_, item) => (isEndless(item) ? `${item}` : item)));
  } catch (error) {
    throw new SlotwiseError(`The ${what} is not plain JSON data: ${(error as Error).message}`);
  }
}

/** The instance and then, if it has many jobs or edges, lists of them that continue its own. */
export function encodeInstance(instance: Instance): Bytes[] {
  const field = instance?.objective === 'matching' ? 'edges' : 'jobs';
  const items = instance?.[field];
  if (!Array.isArray(items) || items.length <= BATCH || 'toJSON' in instance)
    return [encode(instance, 'instance')];
  const parts = [encode({ ...instance, [field]: items.slice(0, BATCH) }, 'instance')];
  for (let first = BATCH; first < items.length; first += BATCH)
    parts.push(encode(items.slice(first, first + BATCH), 'instance'));
  return parts;
}
