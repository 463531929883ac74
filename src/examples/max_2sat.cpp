#include "examples/max_2sat.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "support/random.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter variable_count{"variables", "Variables", Parameter::Kind::whole, 4, 2, 100};
constexpr Parameter formula_seed{"seed", "Picks the formula", Parameter::Kind::whole, 1, 0, 1e9};

struct Literal {
  int variable = 0;
  bool negated = false;

  bool operator==(const Literal&) const = default;
  std::string name() const { return text(negated ? "¬x" : "x", variable + 1); }
};

/// Two for each clause. Each variable occurs in both forms, or it would be easy to set.
std::vector<Literal> random_formula(int variables, Random& random) {
  std::vector<Literal> literals;
  for (int variable = 0; variable < variables; ++variable)
    literals.insert(literals.end(),
                    {{variable, false}, {variable, true}, {variable, random.chance(0.5)}});
  if (variables % 2 == 1) literals.pop_back();
  bool distinct = false;
  while (!distinct) {
    random.shuffle(literals);
    distinct = true;
    for (int i = 0; i < count(literals); i += 2)
      distinct = distinct && literals[i].variable != literals[i + 1].variable;
  }
  return literals;
}

Draft make(const Settings& settings) {
  Draft draft{.machines = settings.whole(variable_count)};
  for (int variable = 0; variable < draft.machines; ++variable)
    draft.machine_names.push_back(Literal{variable}.name());
  Random random(settings.whole(formula_seed));
  const std::vector<Literal> literals = random_formula(draft.machines, random);
  const auto window = [&](const Literal& literal) {
    const double length = 3 / real(std::count(literals.begin(), literals.end(), literal));
    return DraftWindow{.deadline = 3, .length = length, .machine = literal.variable};
  };
  for (int i = 0; i < count(literals); i += 2) {
    Literal first = literals[i];
    Literal second = literals[i + 1];
    if (first.variable > second.variable) std::swap(first, second);
    add_job(draft, text("C", i / 2 + 1, ": ", first.name(), " ∨ ", second.name()),
            {window(first), window(second)});
  }
  return draft;
}

}  // namespace

const Example max_2sat{
    .id = "max-2sat",
    .title = "Max-2SAT as a schedule",
    .kind = Example::Kind::reduction,
    .about =
        "Each machine is a variable and each job a clause. A machine has room for the clauses "
        "with x or for those with ¬x, never for both, so the jobs on it give the variable its "
        "value. The most jobs that can run is the most clauses that can be true.",
    .algorithm = "exact",
    .parameters = {variable_count, formula_seed},
    .make = make,
};

}  // namespace slotwise::examples
