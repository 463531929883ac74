/** The words on a plan's blocks. */
import type { Problem } from '../../engine/types';
import { cached } from '../../support/collections';
import { type Label, LINE_HEIGHT, LINE_INSET, type Pen, type Rect } from '../shapes';

/** What all the names begin with, up to a separator: "SO-" of "SO-1001". A narrow block leaves it out. */
export const prefixOf = cached(({ jobs }: Problem): string => {
  const prefix = /^\D*[-_ #/]/.exec(String(jobs[0]?.id))?.[0] ?? '';
  return jobs.every(({ id }) => String(id).startsWith(prefix)) ? prefix : '';
});

/** `text` in at most `most` lines; the last is cut short where it must be. */
function wrapped(pen: Pen, text: string, room: number, most: number): string[] {
  const words = text.split(' ');
  const lines: string[] = [];
  while (lines.length < most - 1 && words.length > 1) {
    let count = words.length;
    while (count > 0 && pen.measure(words.slice(0, count).join(' '), 11, true) > room) count--;
    lines.push(pen.fit(words.splice(0, count || 1).join(' '), room, 11, true));
  }
  const last = pen.fit(words.join(' '), room, 11, true);
  // A short numbered name is never cut: it would name another job.
  const misleads = last !== words.join(' ') && /\d/.test(last) && last.length <= 4;
  return [...lines, misleads ? '' : last].filter(Boolean);
}

interface Words {
  name: string;
  prefix: string;
  /** For the line below the name: the first of these that fits. */
  details: string[];
  fill: string;
}

export function linesOf(pen: Pen, { w, h }: Rect, { name, prefix, details, fill }: Words): Label[] {
  const room = w - LINE_INSET - 2;
  const most = Math.floor((h - 1) / LINE_HEIGHT);
  if (most < 1) return [];
  const whole = [name, name.slice(prefix.length)].find(
    (each) => pen.measure(each, 12, true) <= room,
  );
  const short = name.slice(prefix.length);
  if (!whole && pen.measure(short, 11, true) > room && pen.measure(short, 11, true) <= h - 6)
    return [{ text: short, fill, size: 11, bold: true, turned: true }];
  const parts = whole ? [whole] : wrapped(pen, name.slice(prefix.length, 120), room, most);
  const lines = parts.map((text): Label => ({ text, fill, size: whole ? 12 : 11, bold: true }));
  if (lines.length === 0 || lines.length >= most) return lines;
  const detail =
    details.find((each) => pen.measure(each, 11) <= room) ??
    (room > 80 ? pen.fit(details.at(-1) ?? '', room, 11) : '');
  return detail ? [...lines, { text: detail, fill, size: 11 }] : lines;
}
