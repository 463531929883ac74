#include <doctest/doctest.h>

#include "local-search/alone.hpp"
#include "local-search/recipes.hpp"
#include "support/plan_optimum.hpp"

namespace slotwise::testing::search_test {

TEST_CASE("the local search nearly always finds the optimum of a small plan with any rules") {
  int missed = 0;
  for (int seed = 0; seed < 350; ++seed) {
    CAPTURE(seed);
    const Draft draft = any_draft(5, seed);
    const Instance instance = build(draft);
    if (instance.windows.empty()) continue;
    const std::optional<double> optimum = plan_optimum(draft);
    Alone alone(instance, optimum ? 3'000'000 : 50'000);
    alone.run("dispatching");
    alone.run("local search", optimum);
    REQUIRE(alone.value().has_value() == optimum.has_value());
    missed += static_cast<int>(alone.value() != optimum);
  }
  CHECK(missed <= 5);
}

TEST_CASE("dispatching gives a schedule wherever no job is bound to a time") {
  for (int seed = 0; seed < 140; ++seed) {
    CAPTURE(seed);
    examples::Recipe recipe = any_recipe(60, seed);
    recipe.required = recipe.pinned_starts = recipe.pinned_machines = 0;
    if (recipe.objective == Objective::machines) {
      recipe.closed_periods = 0;
      recipe.first_changeovers = false;
    }
    const Instance instance = build(examples::random_draft(recipe, seed));
    Alone alone(instance, 0);
    alone.run("dispatching");
    CHECK(alone.value().has_value());
  }
}

TEST_CASE("dispatching fills many machines well, with and without heights") {
  for (const int capacity : {1, 40}) {
    const Instance instance = build(examples::random_draft({.jobs = 5000,
                                                            .machines = 80 / capacity,
                                                            .last_release = 700,
                                                            .longest = 50,
                                                            .most_slack = 100,
                                                            .heaviest = 100,
                                                            .capacity = capacity,
                                                            .tallest = 2},
                                                           1));
    Alone alone(instance, 0);
    alone.run("quick bounds on throughput");
    alone.run("dispatching");
    CHECK(real(*alone.incumbent.value()) > 0.85 * real(*alone.incumbent.bound()));
  }
}

}  // namespace slotwise::testing::search_test
