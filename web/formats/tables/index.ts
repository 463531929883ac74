/** Everything that needs a parsing library. It loads on demand, and trades in plain data only. */
import type { ParseOptions, Reading } from '../reading';

export function explainJson(_text: string): string {
  return 'The JSON is broken, or repeats a key.';
}

export function readTable(_content: string | Uint8Array, _options: ParseOptions): Reading {
  return { fault: 'Tables cannot be read yet. Give the instance as JSON.' };
}
