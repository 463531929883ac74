/** Bytes to text, in whatever encoding an editor or a spreadsheet saved them. */
import { SlotwiseError } from '../engine/errors';
import { guessCodePage } from './code-pages';

const startsWith = (bytes: Uint8Array, mark: number[]) =>
  mark.every((byte, i) => bytes[i] === byte);

export const isZip = (bytes: Uint8Array) => startsWith(bytes, [0x50, 0x4b, 3, 4]);

const OTHER_FORMATS: [number[], string][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    'an old Excel workbook (.xls) or one with a password. Save it as .xlsx without a password, or as CSV',
  ],
  [[0x1f, 0x8b], 'compressed with gzip. Unpack it first'],
  [
    [0x25, 0x50, 0x44, 0x46, 0x2d],
    'a PDF. Copy its table into a spreadsheet, and save that as CSV or xlsx',
  ],
  [[0xff, 0xfe, 0, 0], 'in UTF-32. Save it as UTF-8'],
  [[0, 0, 0xfe, 0xff], 'in UTF-32. Save it as UTF-8'],
];

/** Without a mark, UTF-16 shows in the zero byte beside each digit and separator. */
function utf16Of(bytes: Uint8Array): string | null {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) * 8 >= Math.max(even, odd))
    return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Uint8Array, warnings: string[]): string {
  const other = OTHER_FORMATS.find(([mark]) => startsWith(bytes, mark));
  if (other) throw new SlotwiseError(`The file is ${other[1]}.`);
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (bytes.subarray(0, 4096).filter((byte) => byte === 0).length > 1)
    throw new SlotwiseError('The file is not text. Slotwise reads JSON, CSV, TSV, xlsx and ics.');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = startsWith(bytes, [0xef, 0xbb, 0xbf]);
    const { encoding, text } = guessCodePage(marked ? bytes.subarray(3) : bytes);
    warnings.push(
      `The file is not in UTF-8, and was read as ${encoding}. If names look wrong, save it as UTF-8.`,
    );
    return text;
  }
}
