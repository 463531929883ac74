/** The catalogue as Markdown: docs/algorithms.md and docs/errata.md. */
import { OBJECTIVES } from './fields/objectives.js';

const STAMP = '<!-- Made from the catalogue by `npm run docs`. Edit the sources under src/. -->';

const headingOf = (objective) =>
  OBJECTIVES.find(({ name }) => name === objective)?.words.name ?? 'Every objective';

const ALGORITHMS = `# The algorithms

An algorithm runs wherever it can give a valid schedule, and shows a guarantee only on the class for
which one is proven. \`slotwise algorithms FILE\` says what applies to your instance. A guarantee of 2
means at least half of the optimum or, where less is better, at most twice it.

[Bounds and limits](algorithm-notes.md) says what each reports as its bound and what is too
large for it. The site's \`guide.html\` plays each one step by step, and \`slotwise example ID\` prints
any example named here.`;

const ERRATA = `# Errata

An entry stands here only if the printed method, run on an instance inside the paper's own assumptions,
breaks a claim that the paper makes. Any other difference is a note on [the algorithm](algorithms.md),
and finds no fault with its paper. The repairs are this project's own arguments: they are tested
against brute force, and have not been refereed.

The site's \`errata.html\` runs each counterexample. So does the command:

\`\`\`sh
slotwise example budget-lagrangian-erratum > unspent.json
slotwise solve unspent.json --algorithm budget-lagrangian-as-printed
slotwise solve unspent.json --algorithm budget-lagrangian
\`\`\``;

/** Markdown gives no meaning to an underscore inside a word, so `x_j` stays as it is. */
const plain = (text) =>
  text.replace(/[\\`*<[\]|~$]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, (mark) => `\\${mark}`);
const sentence = (text) => plain(text).replace(/(?<![.?!])$/, '.');
const code = (text) => `\`${text}\``;
const linkTo = (id, page = '') => `[${code(id)}](${page}#${id})`;
const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

const citation = ({ source }) =>
  source &&
  `${plain(source.authors)}, _${plain(source.title)}_ (${plain(source.venue)}, ${source.year}), ${sentence(source.section)}`;

const account = ({ id, title, about }) => `${plain(title)} (${code(id)}). ${plain(about)}`;

function parameterRow({ name, about, kind, default: usual, min, max }) {
  if (kind === 'flag') return [code(name), plain(about), 'true or false', Boolean(usual)];
  const range = `${kind === 'whole' ? 'whole, ' : ''}${min} to ${max}`;
  return [code(name), plain(about), range, usual];
}

const counterexamples = ({ id }, examples) =>
  examples.filter(({ kind, algorithm }) => kind === 'erratum' && algorithm === id);

/** An algorithm and its repair state the same erratum, and the one with the counterexample lists it. */
const asPrinted = ({ erratum }, algorithms, examples) =>
  algorithms.find((each) => each.erratum === erratum && counterexamples(each, examples).length > 0);

const WORST = { 'lp-gap': "The LP's gap", erratum: 'Counterexample' };

function algorithmEntry(info, algorithms, examples) {
  const worst = examples.find(({ id }) => id === info.worstCase);
  const others = examples.filter((each) => each.algorithm === info.id && each !== worst);
  return [
    `**${sentence(info.title)}** ${plain(info.idea)}`,
    ['```pseudocode', ...info.pseudocode, '```'].join('\n'),
    [
      `**Guarantee.** ${plain(info.promise)}`,
      info.source && `**Source.** ${citation(info)}`,
      info.erratum &&
        `**Erratum.** See ${linkTo(asPrinted(info, algorithms, examples).id, 'errata.md')}.`,
      info.note && `**Note.** ${plain(info.note)}`,
      worst && `**${WORST[worst.kind] ?? 'Worst case'}.** ${account(worst)}`,
      others.length > 0 && `**Examples.** ${others.map(({ id }) => code(id)).join(', ')}.`,
    ]
      .filter(Boolean)
      .map((item) => `- ${item}`)
      .join('\n'),
    info.parameters.length > 0 &&
      table(['Parameter', 'Meaning', 'Values', 'Default'], ...info.parameters.map(parameterRow)),
  ];
}

function erratumEntry(info, examples) {
  const repaired = ({ repair }) =>
    repair && repair !== info.id ? ` Compare ${linkTo(repair, 'algorithms.md')}.` : '';
  return [
    `[${plain(info.title)}](algorithms.md#${info.id}). ${citation(info) ?? ''}`.trim(),
    info.erratum && plain(info.erratum),
    counterexamples(info, examples)
      .map((each) => `- ${account(each)}${repaired(each)}`)
      .join('\n'),
  ];
}

/** A table of contents, then a section for each objective. */
function page(opening, algorithms, entryOf) {
  const objectives = [...new Set(algorithms.map(({ objective }) => objective))];
  const groups = objectives.map((objective) => ({
    heading: headingOf(objective),
    members: algorithms.filter((each) => each.objective === objective),
  }));
  const contents = table(
    ['Objective', 'Algorithms'],
    ...groups.map(({ heading, members }) => [
      heading,
      members.map(({ id }) => linkTo(id)).join(', '),
    ]),
  );
  const sections = groups.flatMap(({ heading, members }) => [
    `## ${heading}`,
    ...members.flatMap((info) => [`### ${code(info.id)}`, ...entryOf(info)]),
  ]);
  return `${[STAMP, opening, contents, ...sections].filter(Boolean).join('\n\n')}\n`;
}

/** Each page's text by its path, from the library's `algorithms()` and `examples()`. */
export function cataloguePages(algorithms, examples) {
  const affected = algorithms.filter((info) => counterexamples(info, examples).length > 0);
  return {
    'docs/algorithms.md': page(ALGORITHMS, algorithms, (info) =>
      algorithmEntry(info, algorithms, examples),
    ),
    'docs/errata.md': page(ERRATA, affected, (info) => erratumEntry(info, examples)),
  };
}
