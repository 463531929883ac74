/** Reads the command's files, and applies the flags that override them. */
import { createReadStream, existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { MAX_FILE_BYTES, TOO_LARGE } from '../formats/limits';
import { isLink, type LinkState, readLink } from '../formats/link';
import { parseJson } from '../formats/parse';
import {
  type Parsed,
  type ParseOptions,
  parse,
  type Result,
  SlotwiseError,
} from '../library/index';

export type InputFlags = ParseOptions;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

async function readBytes(file: string): Promise<Uint8Array> {
  if (file !== '-' && (await stat(file)).size > MAX_FILE_BYTES) throw new SlotwiseError(TOO_LARGE);
  const chunks: Buffer[] = [];
  let size = 0;
  // A pipe has no size to ask for, and may never end.
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new SlotwiseError(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readWith<T>(file: string, read: (bytes: Uint8Array) => Promise<T>): Promise<T> {
  try {
    return await read(await readBytes(file));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SlotwiseError(
      `${file === '-' ? 'Standard input' : file}: ${CAUSES[code] ?? message}`,
    );
  }
}

/**
 * A link brings its algorithm and that one's settings too. `spent` is the seconds that parsing took,
 * without any wait for a pipe.
 */
export async function readInstance(
  file: string,
  flags: InputFlags,
): Promise<Parsed & { link?: LinkState; spent: number }> {
  const { objective, machines, capacity, budget } = flags;
  const link = isLink(file) && !existsSync(file) ? readLink(file) : undefined;
  let began = performance.now();
  const { instance, warnings, understood }: Parsed = link
    ? { instance: link.instance, warnings: [] }
    : await readWith(file, (bytes) => {
        began = performance.now();
        return parse(bytes, flags);
      });
  // The file's names for its machines are kept where the count agrees with them.
  const named = Array.isArray(instance.machines) && instance.machines.length === machines;
  const overrides = Object.entries({
    objective,
    machines: named ? undefined : machines,
    capacity,
    budget,
  });
  Object.assign(instance, Object.fromEntries(overrides.filter(([, value]) => value !== undefined)));
  return { instance, warnings, understood, link, spent: (performance.now() - began) / 1000 };
}

/** A result, or else a link, which may be given as it is or in a file. */
export async function readResultOrLink(
  file: string,
): Promise<{ link: LinkState } | { result: Result }> {
  if (isLink(file) && !existsSync(file)) return { link: readLink(file) };
  return readWith(file, async (bytes) => {
    const text = new TextDecoder().decode(bytes);
    return isLink(text)
      ? { link: readLink(text) }
      : { result: ((await parseJson(bytes)) || {}) as Result };
  });
}

export function readResult(file: string): Promise<Partial<Result>> {
  return readWith(file, parseJson) as Promise<Partial<Result>>;
}
