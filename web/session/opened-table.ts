/** The table that an instance was read from, kept so that it can be read in another way. */

import { isRecord } from '../formats/timings';
import type { ParseOptions, Understanding } from '../library/index';

/** A larger file would crowd the instance itself out of the browser's storage. */
const MAX_STORED = 300_000;

export interface Source {
  /** The file's name; `null` for pasted text. */
  name: string | null;
  content: string | ArrayBuffer;
  options: ParseOptions;
}

export class OpenedTable {
  constructor(
    readonly source: Source,
    readonly understood: Understanding,
  ) {}

  /** As it is stored. A link never holds it, since it has rows that the user may have removed. */
  toJSON() {
    const { content, ...source } = this.source;
    const text = typeof content === 'string';
    if ((text ? content.length : content.byteLength) > MAX_STORED) return undefined;
    const bytes = text
      ? undefined
      : btoa(Array.from(new Uint8Array(content), (byte) => String.fromCharCode(byte)).join(''));
    return { ...source, text: text ? content : undefined, bytes, understood: this.understood };
  }

  static fromJSON(stored: unknown): OpenedTable | undefined {
    if (!isRecord(stored) || !isRecord(stored.understood) || !isRecord(stored.options))
      return undefined;
    const { name, text, bytes, options } = stored;
    const understood = stored.understood as unknown as Understanding;
    const { about, columns, preview } = understood;
    if (
      typeof about !== 'string' ||
      !Array.isArray(preview) ||
      !Array.isArray(columns) ||
      !columns.every(isRecord)
    )
      return undefined;
    try {
      const content =
        typeof text === 'string'
          ? text
          : Uint8Array.from(atob(String(bytes)), (sign) => sign.charCodeAt(0)).buffer;
      return new OpenedTable(
        { name: typeof name === 'string' ? name : null, content, options },
        understood,
      );
    } catch {
      return undefined;
    }
  }
}

/** A reader's message without the command's flags, in whose place the page has its dialog. */
export function withoutFlags(message: string): string {
  const sentences = message.split(/(?<=\.) (?=[A-Z-])/);
  return sentences
    .map((sentence) => sentence.replace(/; --[a-z].*/s, '.'))
    .filter((sentence) => !/(^| )--[a-z]/.test(sentence))
    .join(' ');
}

/** The columns that are only kept are on show in the job table, and need no note. */
export const notesOf = (warnings: string[]) =>
  warnings
    .map((warning) =>
      warning.replace(/^Ignored the column(?!.*did you mean).*?\.( (?=Without)|$)/s, ''),
    )
    .map(withoutFlags)
    .filter(Boolean);
