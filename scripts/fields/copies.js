/** The files that are made from the table of fields. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.js';
import { MADE, objectiveCopies } from './objective-copies.js';
import { OBJECTIVES } from './objectives.js';
import { schema } from './schema.js';
import { FIELDS, USES, useOf } from './table.js';

const RULED = FIELDS.filter(({ use, notWith }) => use ?? notWith);

function readerRules() {
  const beside = ({ notWith }, other) => (notWith?.includes(other) ? 'refused' : 'used');
  const rule = (field) => {
    const uses = OBJECTIVES.map((objective) => useOf(field, objective)).join(', ');
    return `    {"${field.name}", {${uses}}, ${beside(field, 'heights')}, ${beside(field, 'preemption')}},\n`;
  };
  return `// ${MADE}
// clang-format off
constexpr auto field_rules = std::to_array<Rule>({
${RULED.map(rule).join('')}});
`;
}

function timedSettings() {
  const names = FIELDS.filter(
    ({ of, type }) => of === 'instance' && ['duration', 'changeover'].includes(type),
  ).map(({ name }) => `'${name}'`);
  return `/** ${MADE} */

/** The instance's own fields that hold a duration, or a matrix of them. */
// biome-ignore format: it is generated.
export const DURATION_FIELDS = [${names.join(', ')}] as const;
`;
}

const code = (text) => `\`${text}\``;
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');

function fieldsOf(owner, title) {
  const standardOf = ({ shown, standard }) =>
    shown ?? (standard === undefined ? '' : code(standard));
  const rows = FIELDS.filter(({ of }) => of === owner).map((field) => [
    code(field.name),
    standardOf(field),
    field.about,
  ]);
  return table([title, 'Default', 'What it says'], rows);
}

function uses() {
  const scheduling = OBJECTIVES.filter(({ name }) => name !== 'matching');
  const rows = RULED.filter(({ name }) => name !== 'jobs' && name !== 'edges').map((field) => [
    code(field.name),
    ...scheduling.map((objective) => USES[useOf(field, objective)]),
    field.notWith?.join(', ') ?? '',
  ]);
  return table(['Field', ...scheduling.map(({ name }) => code(name)), 'Refused with'], rows);
}

/** Each table stands after a comment with its name. */
function manual(text) {
  const tables = {
    instance: fieldsOf('instance', 'Field of the instance'),
    job: fieldsOf('job', 'Field of a job'),
    objectives: table(
      ['Objective', 'Runs', 'Aim'],
      OBJECTIVES.map(({ name, runs, aim }) => [code(name), runs, aim]),
    ),
    uses: uses(),
  };
  return text.replace(
    /(<!-- npm run fields: (\w+) -->\n\n)(\|.*\n)+/g,
    (_, mark, name) => mark + tables[name],
  );
}

/** Their text, by path. */
export const copies = () => ({
  'src/bindings/fields.inc': readerRules(),
  'web/formats/duration-fields.ts': timedSettings(),
  ...objectiveCopies(),
  'instance.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
  'docs/formats.md': manual(readFileSync(join(root, 'docs/formats.md'), 'utf8')),
});
