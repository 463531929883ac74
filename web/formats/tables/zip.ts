/** The parts of a workbook. The directory is read here so that no part unpacks past its stated size. */
import { inflateTo } from '../inflate';
import { MAX_UNPACKED_BYTES, MEGABYTE } from '../limits';
import { Fault } from './grid';

const END_MARK = 0x06054b50;
const END_MARK_64 = 0x06064b50;
const ENTRY_MARK = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

interface Entry {
  stored: boolean;
  size: number;
  packedSize: number;
  offset: number;
}

export const damaged = () =>
  new Fault('The workbook is damaged or cut short. Save it again, as .xlsx or CSV.');

function readEntry(view: DataView, at: number): Entry {
  const numbers = [24, 20, 42].map((field) => view.getUint32(at + field, true));
  let extra = at + 46 + view.getUint16(at + 28, true);
  const end = extra + view.getUint16(at + 30, true);
  while (extra < end && view.getUint16(extra, true) !== 1)
    extra += 4 + view.getUint16(extra + 2, true);
  let wide = 0;
  const [size = 0, packedSize = 0, offset = 0] = numbers.map((number) =>
    number === SEE_ZIP64 ? Number(view.getBigUint64(extra + 4 + 8 * wide++, true)) : number,
  );
  return { stored: view.getUint16(at + 10, true) === 0, size, packedSize, offset };
}

function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  const lastOf = (mark: number) => {
    for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 70_000); at--)
      if (view.getUint32(at, true) === mark) return at;
    throw damaged();
  };
  let at = view.getUint32(lastOf(END_MARK) + 16, true);
  if (at === SEE_ZIP64) at = Number(view.getBigUint64(lastOf(END_MARK_64) + 48, true));
  const entries = new Map<string, Entry>();
  const utf8 = new TextDecoder();
  while (view.getUint32(at, true) === ENTRY_MARK) {
    const [name = 0, extra = 0, comment = 0] = [28, 30, 32].map((field) =>
      view.getUint16(at + field, true),
    );
    const path = utf8.decode(bytes.subarray(at + 46, at + 46 + name));
    entries.set(path.replaceAll('\\', '/').toLowerCase(), readEntry(view, at));
    at += 46 + name + extra + comment;
  }
  return entries;
}

/** Whatever goes wrong inside an archive, the cause is the same. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? error : damaged();
  }
}

export type ReadPart = (path: string) => string | undefined;

export function openZip(bytes: Uint8Array): ReadPart {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries = orDamaged(() => readDirectory(bytes, view));
  let unpacked = 0;
  return (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += Math.max(entry.size, entry.packedSize);
    if (unpacked > MAX_UNPACKED_BYTES)
      throw new Fault(
        `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEGABYTE} MB. Save the sheet with the jobs as CSV.`,
      );
    return orDamaged(() => {
      const { offset, packedSize, size, stored } = entry;
      const start =
        offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = bytes.subarray(start, start + packedSize);
      return new TextDecoder().decode(stored ? packed : inflateTo(packed, size));
    });
  };
}
