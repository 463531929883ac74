/** Small pieces of messages. */

const MAX_QUOTED = 60;

/** A value from a file, in quotes, and short enough for a message. */
export function quote(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** "a, b and c", or "a, b and 7 more". */
export function listOf(items: readonly (string | number)[], most = 12): string {
  const shown = items.slice(0, most);
  const last = items.length > most ? `${items.length - most} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : String(last ?? '');
}

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}
