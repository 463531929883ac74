/** The sources that are made from the table of objectives. */
import { OBJECTIVES, valuesEnds } from './objectives.js';
import { FIELDS, useOf } from './table.js';

export const MADE = 'Made from the tables in scripts/fields by `npm run fields`.';

const json = JSON.stringify;
const lines = (lineOf) => OBJECTIVES.map((each, at) => `${lineOf(each, at)}\n`).join('');

function coreHeader() {
  const agrees = (objective, at) => {
    const facts = [json(objective.name), Boolean(objective.maximises), valuesEnds(objective)];
    return `static_assert(objective_is(${at}, ${facts.join(', ')}));`;
  };
  const form = ({ unit, notation }) =>
    `    ValueForm{ValueUnit::${unit}, ${json(notation[0])}, ${json(notation.at(-1))}},`;
  return `// ${MADE}
// clang-format off
#pragma once

#include "model/objective.hpp"

namespace slotwise {

constexpr bool objective_is(int at, std::string_view name, bool maximises, bool values_ends) {
  const ObjectiveFacts& facts = objective_facts[at];
  return facts.name == name && facts.maximises == maximises && facts.values_ends == values_ends;
}

// The table and \`objective_facts\` must agree.
static_assert(objective_facts.size() == ${OBJECTIVES.length});
${lines(agrees)}
enum class ValueUnit { machines, weight, time, weighted_time };

/// What an objective's value is counted in, and how Graham's notation writes it.
struct ValueForm {
  ValueUnit unit;
  const char* notation;
  const char* weighted_notation;
};

inline constexpr std::array value_forms{
${lines(form)}};

constexpr const ValueForm& value_form(Objective objective) {
  return value_forms[static_cast<int>(objective)];
}

}  // namespace slotwise
`;
}

const typeOfNames = () => `/** ${MADE} */

// biome-ignore format: it is generated.
export type Objective = ${OBJECTIVES.map(({ name }) => `'${name}'`).join(' | ')};
`;

function factsOf(objective) {
  const uses = FIELDS.map((field) => [field.name, useOf(field, objective)]);
  const fieldsThat = (wanted) => uses.filter(([, use]) => use === wanted).map(([name]) => name);
  return {
    maximises: Boolean(objective.maximises),
    valuesEnds: valuesEnds(objective),
    unit: objective.unit,
    ignored: fieldsThat('warned'),
    needless: fieldsThat('no_effect'),
    refused: fieldsThat('refused'),
    ...objective.words,
  };
}

const facts = () => `/** ${MADE} */
import type { Objective } from '../engine/objective';
import type { ObjectiveFacts } from './objective-facts';

// biome-ignore format: it is generated.
export const OBJECTIVES: Record<Objective, ObjectiveFacts> = {
${lines((each) => `  ${each.name}: ${json(factsOf(each))},`)}};
`;

const guide = () => `/** ${MADE} */
import type { Objective } from '../../engine/objective';

/** Each objective's paragraphs in the guide. */
// biome-ignore format: it is generated.
export const PROBLEMS: Record<Objective, string[]> = {
${lines((each) => `  ${each.name}: ${json(each.guide)},`)}};
`;

/** Their text, by path. */
export const objectiveCopies = () => ({
  'src/model/value_forms.hpp': coreHeader(),
  'web/engine/objective.ts': typeOfNames(),
  'web/formats/objectives.ts': facts(),
  'web/site/articles/problems.ts': guide(),
});
