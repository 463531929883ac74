/** Reads an instance from a file's text or bytes: JSON, a link, delimited text, a workbook or a calendar. */
import { SlotwiseError } from '../engine/errors';
import type { Instance } from '../engine/types';
import { decode, isZip } from './decode';
import { TIMING } from './fields';
import { readSoundJson } from './json';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits';
import { isLink, readLink } from './link';
import { rememberOrigins } from './origins';
import type { Parsed, ParseOptions, Question } from './reading';
import { isRecord } from './timings';

export type { Parsed, ParseOptions, Question, Understanding } from './reading';
export type Source = string | ArrayBuffer | ArrayBufferView;

/** The file can be read once `question` is answered, in the option of the same name as its kind. */
export class QuestionError extends SlotwiseError {
  constructor(
    message: string,
    readonly question: Question,
  ) {
    super(message);
  }
}

/** The parsing libraries load only for a table, a calendar, or JSON that is broken or has other words. */
export const loadReaders = () => import('./tables/index');

/** A table's title may begin with a bracket too, but not with one of these after it. */
const LIKE_JSON = /^(\{|\[\s*([[{"\]]|$|[\d\s,.-]+\]\s*$)|\/[/*][^{]{0,2000}\{\s*")/;

function bytesOf(source: Source): Uint8Array {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (typeof (source as ArrayBuffer)?.byteLength === 'number')
    return new Uint8Array(source as ArrayBuffer);
  throw new SlotwiseError(
    "parse takes a file's text or its bytes (a Uint8Array or an ArrayBuffer).",
  );
}

/** Text copied from a chat or a README may come in its code fence. The lines keep their numbers. */
function withoutFence(text: string): string {
  if (!text.trimStart().startsWith('```')) return text;
  return text.replace(/^```.*$/gm, '');
}

/** Text, or the bytes of a workbook. */
function contentOf(source: Source, warnings: string[]): string | Uint8Array {
  const content = typeof source === 'string' ? source : bytesOf(source);
  if (content.length > MAX_FILE_BYTES) throw new SlotwiseError(TOO_LARGE);
  if (typeof content !== 'string' && isZip(content)) return content;
  const whole = typeof content === 'string' ? content : decode(content, warnings);
  // Byte-order marks come first, and the end-of-file mark of DOS last.
  const text = whole.slice(whole.search(/[^\ufeff]|$/), whole.endsWith('\x1a') ? -1 : undefined);
  if (!/\S/.test(text))
    throw new SlotwiseError(
      'The file is empty. It should hold JSON, or a table with a row for each job.',
    );
  return withoutFence(text);
}

async function readJson(text: string): Promise<unknown> {
  const value = readSoundJson(text);
  if (value !== undefined) return value;
  throw new SlotwiseError((await loadReaders()).explainJson(text));
}

const JOB_FIELDS = new Set<string>([
  ...TIMING,
  ...'id height after intervals windows machine required pin kind extra'.split(' '),
]);

function hasOtherWords(item: unknown): boolean {
  if (!isRecord(item)) return false;
  for (const key in item) if (!JOB_FIELDS.has(key)) return true;
  return Array.isArray(item.windows) && item.windows.some(hasOtherWords);
}

/** Any JSON file, such as a saved result. */
export async function parseJson(source: Source): Promise<unknown> {
  const content = contentOf(source, []);
  if (typeof content !== 'string') throw new SlotwiseError('The file is a workbook, not JSON.');
  return readJson(content);
}

export async function parse(source: Source, options: ParseOptions = {}): Promise<Parsed> {
  const warnings: string[] = [];
  const content = contentOf(source, warnings);
  if (typeof content === 'string' && isLink(content))
    return { instance: readLink(content).instance, warnings };
  if (typeof content === 'string' && LIKE_JSON.test(content.trimStart().slice(0, 2048))) {
    const instance = await readJson(content);
    if (!isRecord(instance))
      throw new SlotwiseError(
        'The JSON is a list, but an instance is an object. Write {"jobs": [ … ]}.',
      );
    if (Array.isArray(instance.jobs) && instance.jobs.some(hasOtherWords))
      warnings.push(...(await loadReaders()).readJsonWords(instance, options?.objective));
    return { instance: instance as Instance, warnings };
  }
  const reading = (await loadReaders()).readTable(content, options ?? {});
  if ('fault' in reading) {
    const { fault, question } = reading;
    throw question ? new QuestionError(fault, question) : new SlotwiseError(fault);
  }
  rememberOrigins(reading.instance, reading.origins);
  const { instance, understood } = reading;
  return { instance, warnings: [...warnings, ...reading.warnings], understood };
}
