#include <doctest/doctest.h>

#include "model/build.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::budget_lagrangian_test {
namespace {

/// Shared budgets and one for each machine, with costs that do and do not differ by window.
std::vector<examples::Recipe> budget_classes() {
  std::vector<examples::Recipe> recipes;
  for (examples::Recipe recipe : plain_classes(30)) {
    recipe.jobs = 6;
    recipe.budget_share = 0.35;
    recipe.cheapest = recipe.shortest;
    recipe.dearest = 20;
    recipe.costs_differ = recipe.choices > 1 || recipe.unrelated;
    recipe.weights_differ = recipe.choices == 3;
    recipes.push_back(recipe);
    recipe.budget_per_machine = true;
    recipe.weights_differ = false;
    if (recipe.machines > 1) recipes.push_back(recipe);
  }
  return recipes;
}

TEST_CASE("budget-lagrangian keeps its guarantee and its bound") {
  for (const auto& recipe : budget_classes()) {
    check_recipe("budget-lagrangian", recipe, 25, throughput_optimum);
    check_recipe("budget-lagrangian", recipe, 10, throughput_optimum, Class::inside,
                 with("guess", 1));
  }
}

TEST_CASE("both Lagrangians are valid on every class, and their bounds hold") {
  for (const auto& recipe : other_classes()) {
    check_recipe("budget-lagrangian", recipe, 15, throughput_optimum, Class::any);
    check_recipe("budget-lagrangian", recipe, 5, throughput_optimum, Class::any, with("guess", 1));
    check_recipe("budget-lagrangian-as-printed", recipe, 15, throughput_optimum, Class::any);
  }
  for (const auto& recipe : budget_classes())
    check_recipe("budget-lagrangian-as-printed", recipe, 10, throughput_optimum, Class::any);
}

TEST_CASE("budget-lagrangian states the ratio of its variant") {
  const Instance shared = example("random-throughput-budget");
  const Instance separate = example("random-throughput-machine-budgets");
  CHECK(run("budget-lagrangian", shared).guarantee->ratio == 4.1);
  CHECK(run("budget-lagrangian", shared, with("guess", 1)).guarantee->ratio == 3.1);
  CHECK(run("budget-lagrangian", separate, {.epsilon = 0.5}).guarantee->ratio == 5.5);
  CHECK_FALSE(run("budget-lagrangian-as-printed", shared).guarantee.has_value());
}

TEST_CASE("the printed Lagrangian fails where the repaired one does not") {
  const Instance unspent = example("budget-lagrangian-erratum");
  CHECK(value_of(unspent, run("budget-lagrangian-as-printed", unspent)) == 2);
  CHECK(value_of(unspent, run("budget-lagrangian", unspent)) == 100);
  const Instance empty = example("budget-lagrangian-erratum-empty");
  CHECK(value_of(empty, run("budget-lagrangian-as-printed", empty)) == 0);
  CHECK(value_of(empty, run("budget-lagrangian", empty)) == 1);
}

TEST_CASE("the guess tries the heaviest job later than its release") {
  // The cheap job spoils every prefix, and the heaviest job blocks the other if it starts at 0.
  const Instance instance = from_json(R"({"budget": 20, "jobs": [
      {"deadline": 5, "length": 3, "weight": 11, "cost": 10},
      {"deadline": 2, "weight": 10, "cost": 10},
      {"release": 8, "deadline": 9, "weight": 2, "cost": 1}]})");
  CHECK(value_of(instance, run("budget-lagrangian", instance)) == 13);
  CHECK(value_of(instance, run("budget-lagrangian", instance, with("guess", 1))) == 21);
}

TEST_CASE("budget-lagrangian takes long windows and large numbers") {
  for (int seed = 1; seed <= 40; ++seed) {
    Draft draft =
        examples::random_draft({.heaviest = 50, .budget_share = 0.4, .dearest = 20}, seed);
    for (DraftJob& job : draft.jobs) job.windows[0].weight = job.windows[0].weight * 1e13 + seed;
    const Value optimum = throughput_optimum(build(draft));
    stretch_time(draft);
    check_promises("budget-lagrangian", build(draft), optimum,
                   seed % 2 == 0 ? with("guess", 1) : Settings{}, seed);
  }
}

}  // namespace
}  // namespace slotwise::testing::budget_lagrangian_test
