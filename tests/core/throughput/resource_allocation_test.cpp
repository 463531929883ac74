#include <doctest/doctest.h>

#include "model/build.hpp"
#include "papers/throughput/blocks/height_lp.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::resource_allocation_test {
namespace {

/// Large jobs only, both kinds, and small jobs only, on each kind of machines.
std::vector<examples::Recipe> height_classes() {
  std::vector<examples::Recipe> recipes;
  for (const auto& [capacity, tallest] : {std::pair(4, 4), std::pair(10, 6), std::pair(9, 2)}) {
    examples::Recipe recipe{
        .jobs = 8, .last_release = 3, .most_slack = 2, .capacity = capacity, .tallest = tallest};
    recipes.push_back(recipe);
    recipe.jobs = 7;
    recipe.machines = 2;
    recipe.most_slack = 1;
    recipes.push_back(recipe);
    recipe.unrelated = true;
    recipe.shortest = 0;
    recipes.push_back(recipe);
  }
  return recipes;
}

double mean_value(const Instance& instance, const Settings& settings, int seeds) {
  double sum = 0;
  for (int seed = 1; seed <= seeds; ++seed)
    sum += value_of(instance, run("resource-allocation", instance, settings, seed));
  return sum / seeds;
}

TEST_CASE("resource-allocation is valid, and its bound holds") {
  for (const auto& recipe : height_classes())
    check_recipe("resource-allocation", recipe, 25, throughput_optimum);
  for (const auto& recipes : {plain_classes(9), other_classes()}) {
    for (const auto& recipe : recipes)
      check_recipe("resource-allocation", recipe, 6, throughput_optimum, Class::any);
  }
}

TEST_CASE("resource-allocation is within its limiting ratio on average") {
  for (const auto& recipe : height_classes()) {
    for (int seed = 1; seed <= 5; ++seed) {
      const Instance instance = build(examples::random_draft(recipe, seed));
      REQUIRE(real(throughput_optimum(instance)) <= 2.58 * mean_value(instance, {}, 6));
    }
  }
}

TEST_CASE("resource-allocation loses less of the small jobs as they get smaller") {
  const auto share_of_optimum = [](int capacity) {
    Draft draft{.capacity = real(capacity)};
    for (int job = 0; job < 2 * capacity; ++job)
      draft.jobs.push_back({{std::to_string(job)}, {{0, 1}}});
    return mean_value(build(draft), {}, 4) / capacity;
  };
  CHECK(share_of_optimum(8) < 0.9);
  CHECK(share_of_optimum(300) > 0.9);
}

TEST_CASE("the LP for heights is a bound on any grid, and tight on a fine one") {
  for (int seed = 1; seed <= 60; ++seed) {
    Draft draft = examples::random_draft(
        {.jobs = 7, .last_release = 6, .most_slack = 3, .heaviest = 9, .capacity = 5}, seed);
    const Instance instance = build(draft);
    const std::vector<bool> none(instance.jobs.size());
    Stop never;
    const auto fine = throughput::blocks::solve_height_lp(instance, none, 100, never);
    REQUIRE(fine.exact);
    REQUIRE(fine.limit == doctest::Approx(fine.value));
    std::vector<double> load(instance.horizon);
    for (const auto& [run, share] : fine.shares) {
      for (Time t = run.start; t < run.end; ++t)
        load[t] += share * real(instance.jobs[run.job].height);
    }
    for (const double height : load) REQUIRE(height <= real(instance.capacity) + 1e-6);

    const Value optimum = throughput_optimum(instance);
    REQUIRE(fine.limit >= real(optimum));
    stretch_time(draft);
    const auto coarse =
        throughput::blocks::solve_height_lp(build(draft), none, 1 + seed % 9, never);
    REQUIRE_FALSE(coarse.exact);
    REQUIRE(coarse.limit >= real(optimum));
  }
}

}  // namespace
}  // namespace slotwise::testing::resource_allocation_test
