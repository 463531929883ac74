/** Columns apart by spaces, as in a textbook, a terminal or an e-mail. */
import { checkSize, HEAD_ROWS } from './grid';
import { type Field, fieldsIn, readHeader } from './headers';

const MAX_WIDTH = 2000;

const byGaps = (line: string) => line.trim().split(/\s{2,}|\t/, MAX_WIDTH);
const byWords = (line: string) =>
  (line.slice(0, 50 * MAX_WIDTH).match(/"[^"]*"(?!\S)|\S+/g) ?? []).map((word) =>
    word.replace(/^"(.*)"$/, '$1'),
  );

const isComment = (line: string) => /^\s*#\s*[\p{L} -]+:/u.test(line.slice(0, 80));
const isContent = (line: string) => /[\p{L}\p{N}]/u.test(line) && !isComment(line);

/** Cuts where a header follows a stretch that is blank in every line, so that empty cells keep their place. */
function byPosition(lines: string[]): ((line: string) => string[]) | undefined {
  const [header = '', ...body] = lines;
  const used = new Uint8Array(MAX_WIDTH);
  for (const line of body) {
    if (line.length > MAX_WIDTH) return undefined;
    for (let i = 0; i < line.length; i++) if (line[i] !== ' ') used[i] = 1;
  }
  const cuts = [0];
  const words = [...header.slice(0, MAX_WIDTH).matchAll(/\S+/g)];
  const spread = /\S {2,}\S/.test(header);
  for (const [i, word] of words.entries()) {
    const before = words[i - 1];
    if (!before) continue;
    const from = before.index + before[0].length;
    const gap = used.subarray(from, word.index).lastIndexOf(0);
    const oneName = spread && word.index - from === 1 && fieldsIn([before[0], word[0]]).size < 2;
    if (gap >= 0 && !oneName) cuts.push(from + gap);
    else if (!oneName) return undefined;
  }
  return (line) => cuts.map((cut, i) => line.slice(cut, cuts[i + 1]).trim());
}

const MAX_GROUPED = 16;

/** Joins a header's words into `count` names, so that most are known: "Start Time", "Finish Time". */
function grouped(words: string[], count: number): { names: string[]; score: number } | undefined {
  if (count === 0 || words.length < count)
    return words.length === count ? { names: [], score: 0 } : undefined;
  let best: ReturnType<typeof grouped>;
  for (let size = 1; size <= Math.min(3, words.length); size++) {
    const name = words.slice(0, size).join(' ');
    const rest = grouped(words.slice(size), count - 1);
    const trails = /^(time|date|id|no\b|\()/i.test(name);
    const score = (rest?.score ?? 0) + (readHeader(name) ? 1 : 0) - (trails ? 0.5 : 0);
    if (rest && (!best || score > best.score)) best = { names: [name, ...rest.names], score };
  }
  return best;
}

/** For a header with single spaces between its names and inside them, over rows of single words. */
function byGroupedHeader([header = '', ...body]: string[]) {
  const words = byWords(header);
  const width = byWords(body[0] ?? '').length;
  if (byGaps(header).length > 1 || words.length > MAX_GROUPED) return undefined;
  if (body.some((line) => byWords(line).length !== width)) return undefined;
  const names = grouped(words, width)?.names;
  const lost = (field: Field) => field !== 'date' && !fieldsIn(names ?? []).has(field);
  if (!names || [...fieldsIn(words)].some(lost)) return undefined;
  return (line: string) => (line === header ? names : byWords(line));
}

export function splitAligned(lines: string[]): string[][] {
  const named = lines
    .slice(0, HEAD_ROWS)
    .map((line) =>
      isContent(line) ? Math.max(fieldsIn(byGaps(line)).size, fieldsIn(byWords(line)).size) : 0,
    );
  const most = Math.max(2, ...named);
  const top = Math.max(0, named.indexOf(most));
  const table = lines.slice(top).filter(isContent);
  const isEven = (split: (line: string) => string[]) => {
    const width = split(table[0] ?? '').length;
    return width > 1 && table.every((line) => split(line).length === width);
  };
  const split =
    [byGaps, byWords].find(isEven) ??
    byGroupedHeader(table) ??
    byPosition(table) ??
    (byGaps(table[0] ?? '').length > 2 ? byGaps : byWords);
  let cells = 0;
  return lines.map((line, i) => {
    const row = i < top || !isContent(line) ? [line] : split(line);
    cells += row.length;
    checkSize(0, cells);
    return row;
  });
}
