#include <doctest/doctest.h>

#include <cmath>

#include "bindings/write_draft.hpp"
#include "support/completion_optimum.hpp"
#include "support/plan_optimum.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::course_guarantees_test {
namespace {

using examples::Recipe;

/// Every result must have a bound, and a guarantee just where `inside` says so.
void check_plans(std::string_view id, const Recipe& recipe, int instances, bool inside) {
  int guaranteed = 0;
  for (int seed = 1; seed <= instances; ++seed) {
    const Draft draft = examples::random_draft(recipe, seed);
    const std::string json = bindings::write_draft(draft);
    INFO(std::string(id), " on ", json);
    const Instance instance = from_json(json);
    const Value best = std::llround(instance.units.values.to_ticks(plan_optimum(draft).value()));
    const Result result = check_promises(id, instance, best, {}, seed);
    REQUIRE(result.bound.has_value());
    guaranteed += result.guarantee ? 1 : 0;
  }
  CHECK((inside ? guaranteed == instances : 4 * guaranteed < instances));
}

Recipe shop(Objective objective, int machines) {
  return {.objective = objective,
          .jobs = 5,
          .machines = machines,
          .last_release = 0,
          .shortest = 0,
          .longest = 9,
          .most_slack = 12};
}

std::vector<Recipe> harder_shops(Objective objective) {
  std::vector<Recipe> recipes(2, shop(objective, 2));
  recipes[0].last_release = recipes[1].last_release = 9;
  recipes[1].unrelated = recipes[1].releases_differ = true;
  recipes[1].predecessors = 1;
  return recipes;
}

TEST_CASE("the algorithms for one machine are exact on their classes") {
  const Recipe intervals{.jobs = 8, .shortest = 0, .most_slack = 0, .lightest = 0, .heaviest = 9};
  CHECK(check_recipe("interval-dp", intervals, 60, throughput_optimum) == 1);
  Recipe deadlines{.jobs = 7, .last_release = 0, .shortest = 0, .most_slack = 12};
  CHECK(check_recipe("moore-hodgson", deadlines, 60, throughput_optimum) == 1);
  deadlines.lightest = 0;
  deadlines.heaviest = 20;
  CHECK(check_recipe("lawler-moore", deadlines, 60, throughput_optimum) == 1);
}

TEST_CASE("the algorithms for one machine are valid on any other class") {
  for (const char* id : {"interval-dp", "moore-hodgson", "lawler-moore"}) {
    for (const Recipe& recipe : plain_classes(9))
      check_recipe(id, recipe, 4, throughput_optimum, Class::any);
    for (const Recipe& recipe : other_classes())
      check_recipe(id, recipe, 4, throughput_optimum, Class::any);
  }
}

TEST_CASE("shortest-remaining is exact on its class, and valid elsewhere") {
  Recipe recipe{.objective = Objective::completion,
                .jobs = 5,
                .last_release = 8,
                .shortest = 0,
                .longest = 5,
                .preemptive = true};
  CHECK(check_recipe("shortest-remaining", recipe, 60, completion_optimum) == 1);
  recipe.machines = 2;
  recipe.heaviest = 9;
  recipe.predecessors = 0.5;
  CHECK(check_recipe("shortest-remaining", recipe, 20, completion_optimum, Class::any) > 1);
  check_recipe("shortest-remaining", shop(Objective::completion, 2), 20, completion_optimum,
               Class::any);
}

TEST_CASE("earliest-due-date is exact on its class, and valid elsewhere") {
  check_plans("earliest-due-date", shop(Objective::lateness, 1), 60, true);
  for (const Recipe& recipe : harder_shops(Objective::lateness))
    check_plans("earliest-due-date", recipe, 20, false);
}

TEST_CASE("the algorithms for the makespan keep their ratios, and are valid elsewhere") {
  for (const char* id : {"list-scheduling", "longest-processing-time", "lp-assignment"}) {
    for (const int machines : {1, 2, 3})
      check_plans(id, shop(Objective::makespan, machines), 15, true);
    for (const Recipe& recipe : harder_shops(Objective::makespan))
      check_plans(id, recipe, 12, false);
  }
  Recipe chains = shop(Objective::makespan, 2);
  chains.predecessors = 1;
  check_plans("list-scheduling", chains, 60, true);
  Recipe unrelated = shop(Objective::makespan, 3);
  unrelated.unrelated = true;
  for (const int longest : {3, 40}) {
    unrelated.longest = longest;
    check_plans("lp-assignment", unrelated, 40, true);
  }
}

}  // namespace
}  // namespace slotwise::testing::course_guarantees_test
