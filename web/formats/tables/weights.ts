/** Priorities, as words or as ranks, turned into weights. */
import type { ParseOptions } from '../reading';
import { listOf, quote } from '../words';
import type { Column } from './columns';
import { type Cell, Fault, textOf } from './grid';
import { isNumber, possibleValues } from './numbers';
import { isEmpty } from './time-cells';

const LEVELS = [
  'lowest|very low|trivial',
  'low|minor|could( have)?|routine|nice to have',
  'medium|med|normal|moderate|standard|should( have)?',
  'high|major|important|must( have)?',
  'highest|very high|urgent|rush|critical',
  'blocker|emergency|immediate',
].map((words) => new RegExp(`^(p?\\d\\W+)?(${words})( priority)?$`, 'i'));

/** From 0 for the lowest priority; `undefined` for a word that is none. */
export function levelOf(text: string): number | undefined {
  const level = LEVELS.findIndex((pattern) => pattern.test(text));
  if (level >= 0) return level;
  const rank = /^p([0-5])$/i.exec(text)?.[1];
  return rank === undefined ? undefined : 5 - Number(rank);
}

const MOST_WORDS = 30;

function readOption(option: ParseOptions['weights']): Map<string, number> {
  const pairs =
    typeof option === 'string'
      ? option.split(/,(?=[^,=]*=)/).map((pair) => pair.split(/=(?=[^=]*$)/))
      : Object.entries(option ?? {});
  return new Map(
    pairs.map(([word, weight]) => {
      if (textOf(weight) === '' || !(Number(weight) >= 0))
        throw new Fault(
          `--weights: ${quote(word)} has no weight of 0 or more. Write rank, value, or WORD=WEIGHT such as High=5,Low=1.`,
        );
      return [textOf(word).toLowerCase(), Number(weight)];
    }),
  );
}

const inWords = (weights: Map<string, number>) =>
  listOf(
    [...weights].sort((a, b) => b[1] - a[1]).map(([word, weight]) => `${word} = ${weight}`),
    6,
  );

function byRank(texts: string[], { label }: Column, warnings: string[]): Map<string, number> {
  const ranks = texts.map((text) => possibleValues(text)[0]);
  const last = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const weights = new Map(texts.map((text, i) => [text, last + 1 - (ranks[i] ?? 0)]));
  warnings.push(
    `Read the ${label} as ranks, so the lowest number counts most. The weights are ${inWords(weights)}.`,
  );
  return weights;
}

/** The weight of each text in the column that is not simply its own number. */
export function mapWeights(
  column: Column,
  cells: Cell[],
  option: ParseOptions['weights'],
  warnings: string[],
): Map<string, number> {
  const texts = [...new Set(cells.map(textOf))].filter((text) => !isEmpty(text));
  const { header } = column.profile;
  const stated =
    option === 'rank' || option === 'value' ? new Map<string, number>() : readOption(option);
  const words = texts.filter((text) => !isNumber(text) && !stated.has(text.toLowerCase()));
  if (words.length === 0 && stated.size === 0) {
    if (option === 'rank' || (!option && /\brank/i.test(header)))
      return byRank(texts, column, option ? [] : warnings);
    if (!option && /priorit|urgency/i.test(header) && texts.length > 1)
      warnings.push(
        `A higher number in the ${column.label} counts for more. If 1 is the most important, use --weights rank.`,
      );
    return new Map();
  }
  const weights = new Map(
    texts.flatMap((text) =>
      stated.has(text.toLowerCase()) ? [[text, stated.get(text.toLowerCase()) ?? 1] as const] : [],
    ),
  );
  // A stray word among numbers is a slip, which the reader of numbers names.
  if (words.length === 0 || texts.some((text) => isNumber(text) || /^[=#]/.test(text)))
    return weights;
  const levels = words.map(levelOf);
  if (stated.size > 0 || levels.includes(undefined)) {
    if (texts.length > MOST_WORDS) return weights;
    const example = texts.map((text, i) => `${text}=${weights.get(text) ?? texts.length - i}`);
    throw new Fault(
      `The ${column.label} holds ${listOf(words.map(quote))}, and it is not known what ${words.length > 1 ? 'each' : 'that'} is worth. Say so, like --weights ${JSON.stringify(example.join(','))}, or leave it out with --columns weight=none.`,
      { kind: 'weights', column: header, words: texts },
    );
  }
  const lift = levels.includes(0) ? 1 : 0;
  for (const [i, word] of words.entries()) weights.set(word, (levels[i] ?? 0) + lift);
  warnings.push(`Read the ${column.label} as weights: ${inWords(weights)}. --weights sets others.`);
  return weights;
}
