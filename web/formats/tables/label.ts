import { isBlank, isValue } from './grid';
import { readHeader, wordsOf } from './headers';
import type { Layout } from './layout';
import type { Profile } from './profile';

/** With no id, the text that best tells the rows apart names them. */
export function findLabel(unread: Profile[], { header, turned }: Layout): Profile | undefined {
  const scoreOf = ({ header, given, cells }: Profile) => {
    const words = wordsOf(header);
    if (/\b(notes?|comments?|remarks?|status|e ?mail|url|link)\b/.test(words)) return 0;
    const named =
      /\b(name|title|summary|subject)\b/.test(words) || readHeader(header)?.field === 'id';
    const long = given.some((text) => text.length > 100);
    if (2 * given.length <= cells.length) return 0;
    return new Set(given).size / cells.length + (named ? 0.6 : 0) - (long ? 0.5 : 0);
  };
  const [corner] = unread;
  const cornered =
    corner?.header === '' &&
    header.length > 0 &&
    !header.slice(0, corner.index).some((cell) => !isBlank(cell));
  if (cornered && (turned || !corner.given.every(isValue))) return corner;
  const texts = unread.filter((profile) => profile.kind === 'text' && scoreOf(profile) > 0);
  // The first of those that do about as well as the best.
  const best = Math.max(...texts.map(scoreOf));
  return texts.find((profile) => scoreOf(profile) >= best - 0.25);
}
