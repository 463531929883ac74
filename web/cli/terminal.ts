/** All that the command prints goes through here, so that no name can send a terminal escape. */

/** Control characters, and the marks that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string) =>
  character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line of harmless text. The escapes are JSON's, so JSON keeps its meaning. */
export function safe(text: unknown): string {
  return String(text).replace(UNSAFE, escaped);
}

export function print(lines: string[]): void {
  process.stdout.write(`${lines.map(safe).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print([JSON.stringify(value)]);
}

export function tell(line: string): void {
  process.stderr.write(`${safe(line)}\n`);
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`);
}

/** Those that have any lines, with an empty line between. */
export const sections = (...all: string[][]) =>
  all
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i) => (i > 0 ? [''].concat(lines) : lines));

/** A long name overflows its own row and does not widen all the others. */
const MAX_COLUMN = 40;

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\u2e80-\u9fff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, '').replace(wide, '  ')].length;
}

/** A row's last cell widens no column, so a short row can end in a sentence. */
export function table(rows: unknown[][]): string[] {
  const cells = rows.map((row) => row.map(safe));
  const widths: number[] = [];
  for (const row of cells)
    for (const [i, cell] of row.slice(0, -1).entries())
      widths[i] = Math.max(widths[i] ?? 0, Math.min(MAX_COLUMN, widthOf(cell)));
  const pad = (cell: string, i: number) =>
    cell + ' '.repeat(Math.max(0, (widths[i] ?? 0) - widthOf(cell)));
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
