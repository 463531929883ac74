// Past 10,000 jobs every objective's search takes other paths, and its schedules are not verified
// on the way.
#include <doctest/doctest.h>

#include "algorithm/incumbent.hpp"
#include "examples/random_instance.hpp"
#include "model/build.hpp"
#include "model/verify.hpp"
#include "search/portfolio.hpp"

namespace slotwise::testing::large_test {
namespace {

/// The lesser of value and bound over the greater, after a short search from nothing.
double closeness(examples::Recipe recipe, int questions) {
  recipe.jobs = 16'000;
  recipe.longest = 50;
  const Instance instance = build(examples::random_draft(recipe, 1));
  Context context{.stop = Stop::after_questions(questions)};
  Incumbent incumbent(instance, context);
  search::run_portfolio(instance, context, incumbent, Aim::small_gap);
  REQUIRE(count(incumbent.schedule().runs) > 10'000);
  const Value value = verified_value(instance, incumbent.schedule());
  const Value bound = incumbent.bound().value();
  REQUIRE(incumbent.value() == value);
  REQUIRE_FALSE(better(instance.objective, value, bound));
  return real(std::min(value, bound)) / real(std::max(value, bound));
}

TEST_CASE("the first schedule and bound of a large instance are true, and close") {
  CHECK(closeness({.machines = 2, .last_release = 160'000, .most_slack = 150, .heaviest = 100},
                  1000) > 0.9);
  CHECK(closeness({.objective = Objective::coverage, .last_release = 400'000, .most_slack = 150},
                  1000) > 0.95);
  CHECK(closeness({.objective = Objective::completion,
                   .last_release = 0,
                   .heaviest = 10,
                   .predecessors = 1},
                  1000) > 0.95);
  CHECK(
      closeness(
          {.objective = Objective::machines, .last_release = 20'000, .most_slack = 0, .choices = 3},
          100'000) > 0.7);
}

TEST_CASE("a step that would run past the limit stops the search at once") {
  const Instance instance = build(examples::random_draft({}, 1));
  Context context{.stop = Stop::after_seconds(1000)};
  Incumbent incumbent(instance, context);
  CHECK(incumbent.try_begin(1'000'000));
  CHECK_FALSE(incumbent.try_begin(10'000'000'000'000));
  CHECK(context.stop.fired());
}

}  // namespace
}  // namespace slotwise::testing::large_test
