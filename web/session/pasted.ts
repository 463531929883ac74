/** The cells in pasted text; `null` where it is a whole file or a table with its own header. */
export function pastedBlock(text: string): string[][] | null {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/);
  const hasNumber = (cells: string[]) => cells.some((cell) => /^\s*-?\d/.test(cell));
  const hasDigit = (cells: string[]) => /\d/.test(cells.join());
  // A spreadsheet parts cells by tabs. Commas part them too, unless this is one column of decimals or names.
  const column =
    lines.length === 1 || !/\d/.test(text) || lines.every((line) => /^-?\d+(,\d+)?$/.test(line));
  const separator =
    text.includes('\t') || column ? '\t' : (/[;,]/.exec(lines[0] ?? '')?.[0] ?? '\t');
  const unquoted = (cell: string) =>
    /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  const block = lines.map((line) => line.split(separator).map(unquoted));
  const [top = [], ...rest] = block;
  const header =
    top.length > 1 && !hasNumber(top) && rest.some(/\d/.test(top.join()) ? hasNumber : hasDigit);
  return header || (/^\s*([{#]|BEGIN:VCALENDAR)/.test(text) && /[\n:]/.test(text)) ? null : block;
}
