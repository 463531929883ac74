/** The files that are made from the table of fields. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.js';
import { schema } from './schema.js';
import { FIELDS, OBJECTIVES, objectivesThat, USES, useOf, VALUING_ENDS } from './table.js';

const MADE = 'Made from scripts/fields/table.js by `npm run fields`.';
const RULED = FIELDS.filter(({ use, notWith }) => use ?? notWith);

function readerRules() {
  const beside = ({ notWith }, other) => (notWith?.includes(other) ? 'refused' : 'used');
  const rule = (field) => {
    const uses = OBJECTIVES.map((objective) => useOf(field, objective)).join(', ');
    return `    {"${field.name}", {${uses}}, ${beside(field, 'heights')}, ${beside(field, 'preemption')}},\n`;
  };
  const order = OBJECTIVES.map(
    ({ name }, at) => `static_assert(objective_facts[${at}].name == "${name}");\n`,
  );
  return `// ${MADE}
// clang-format off
static_assert(objective_facts.size() == ${OBJECTIVES.length});
${order.join('')}
constexpr auto field_rules = std::to_array<Rule>({
${RULED.map(rule).join('')}});
`;
}

function pageRules() {
  const list = (names) => `[${names.map((name) => `'${name}'`).join(', ')}]`;
  const unused = ({ name }) =>
    RULED.filter((field) => objectivesThat(field, 'warned', 'refused').includes(name));
  const row = (objective) =>
    `  ${objective.name}: ${list(unused(objective).map(({ name }) => name))},\n`;
  return `/** ${MADE} */
import type { Objective } from '../engine/instance';

/** The fields that each objective ignores or refuses. */
// biome-ignore format: it is generated.
export const UNUSED_FIELDS: Record<Objective, string[]> = {
${OBJECTIVES.map(row).join('')}};

/** The objectives whose value depends on when the jobs end, and to which no deadline is binding. */
// biome-ignore format: it is generated.
export const VALUING_ENDS: Objective[] = ${list(VALUING_ENDS)};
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
  'web/formats/field-uses.ts': pageRules(),
  'instance.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
  'docs/formats.md': manual(readFileSync(join(root, 'docs/formats.md'), 'utf8')),
});
