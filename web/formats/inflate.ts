import { Inflate } from 'fflate';

/** Deflate expands about a thousand times at most, so a step gives 16 MB at most. */
const STEP = 16_384;

/** Throws unless the data inflates to `size` bytes, and as soon as a false size shows. */
export function inflateTo(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw new Error('longer than stated');
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  if (filled < size) throw new Error('shorter than stated');
  return bytes;
}
