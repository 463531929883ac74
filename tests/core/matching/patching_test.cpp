#include <doctest/doctest.h>

#include "matching/optimum.hpp"
#include "model/build.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::patching_test {
namespace {

TEST_CASE("matching-patching comes within two edges of its bound") {
  std::vector<examples::Recipe> recipes = graph_classes();
  // Weights that hardly differ make long alternating paths and cycles.
  recipes.push_back({.objective = Objective::matching,
                     .jobs = 150,
                     .lightest = 95,
                     .heaviest = 99,
                     .budget_share = 0.1,
                     .dearest = 30,
                     .vertices = 60});
  for (const examples::Recipe& recipe : recipes) {
    for (int seed = 1; seed <= 25; ++seed) {
      INFO("seed ", seed, " with ", recipe.jobs, " edges");
      const Instance instance = build(examples::random_draft(recipe, seed));
      const Result result = recipe.jobs > 20 ? run("matching-patching", instance)
                                             : check_promises("matching-patching", instance,
                                                              matching_optimum(instance), {}, seed);
      Weight heaviest = 0;
      for (const Edge& edge : instance.edges) heaviest = std::max(heaviest, edge.weight);
      REQUIRE(*result.value >= result.bound.value().whole - 2 * heaviest);
    }
  }
}

TEST_CASE("matching-patching switches part of a path that the budget cannot pay for") {
  // One long path, whose every second edge is heavier and has a cost.
  Draft draft{.objective = Objective::matching, .budgets = {10}};
  for (int i = 0; i <= 40; ++i) {
    const bool dear = i % 2 == 0;
    draft.edges.push_back({{std::to_string(i)},
                           std::to_string(i),
                           std::to_string(i + 1),
                           dear ? 11.0 : 10.0,
                           dear ? 1.0 : 0.0});
  }
  CHECK(run("matching-patching", build(draft)).value >= 209);
}

TEST_CASE("with guesses, matching-patching is an approximation scheme") {
  for (const auto& recipe : graph_classes()) {
    check_recipe("matching-patching", recipe, 8, matching_optimum, Class::inside, with("guess", 4));
    // No matching here has more edges than this.
    CHECK(check_recipe("matching-patching", recipe, 8, matching_optimum, Class::inside,
                       with("guess", 12)) == 1);
  }
  const Instance instance = example("matching-random");
  CHECK(*run("matching-patching", instance, with("guess", 22)).guarantee->ratio ==
        doctest::Approx(1.1));
  CHECK(run("auto", instance).guarantee.has_value());
}

}  // namespace
}  // namespace slotwise::testing::patching_test
