/** `JSON.parse`, guarded against what it would let by in silence. */
import { SlotwiseError } from '../engine/errors';
import { MAX_JOBS, MAX_NESTING, MAX_VALUES, TOO_MANY_JOBS } from './limits';
import { grouped } from './words';

const [QUOTE, BACKSLASH, COLON, COMMA] = [34, 92, 58, 44];
const SURE_DIGITS = 15;

const isDigit = (code: number) => code >= 48 && code <= 57;
const inNumber = (code: number) =>
  isDigit(code) || code === 46 || code === 45 || code === 43 || (code | 32) === 101;

/** One pass that enforces the limits, counts the keys and finds numbers too long for a double. */
function survey(text: string) {
  const long: [start: number, end: number][] = [];
  let depth = 0;
  let keys = 0;
  let values = 0;
  let siblings = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++)
        if (text.charCodeAt(i) === BACKSLASH) i++;
    } else if (code === COLON) keys++;
    else if (code === COMMA) values++;
    else if ((code | 32) === 125) depth--;
    else if ((code | 32) === 123) {
      values++;
      // The objects in one list of the instance are its jobs.
      if (depth === 1) siblings = 0;
      if (depth === 2 && ++siblings > MAX_JOBS) throw new SlotwiseError(TOO_MANY_JOBS);
      if (++depth > MAX_NESTING)
        throw new SlotwiseError(
          `The JSON is nested deeper than the limit of ${MAX_NESTING} levels.`,
        );
    } else if (isDigit(code) || code === 45) {
      const start = i;
      while (inNumber(text.charCodeAt(i + 1))) i++;
      if (i - start >= SURE_DIGITS) long.push([start, i + 1]);
    }
    if (values > MAX_VALUES)
      throw new SlotwiseError(
        `The JSON holds more than the limit of ${grouped(MAX_VALUES)} values. Split the instance.`,
      );
  }
  return { keys, long };
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item);
  else for (const key in value) keys += 1 + countKeys((value as Record<string, unknown>)[key]);
  return keys;
}

/** In quotes a long id keeps all its digits, and so stays apart from its neighbours. */
function quoteInexact(text: string, long: [number, number][]): string {
  let quoted = '';
  let done = 0;
  for (const [start, end] of long) {
    const number = text.slice(start, end);
    if (!/^-?[1-9]\d*$/.test(number) || Number.isSafeInteger(Number(number))) continue;
    quoted += `${text.slice(done, start)}"${number}"`;
    done = end;
  }
  return quoted + text.slice(done);
}

/** `undefined` where the text is broken or repeats a key. */
export function readSoundJson(text: string): unknown {
  const { keys, long } = survey(text);
  try {
    const value: unknown = JSON.parse(quoteInexact(text, long));
    return countKeys(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}
