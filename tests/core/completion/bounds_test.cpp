#include <doctest/doctest.h>

#include <functional>

#include "completion/classes.hpp"
#include "completion/printed_lps.hpp"
#include "model/build.hpp"
#include "support/completion_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::bounds_test {
namespace {

void check_bound(const char* id, const Traits& traits,
                 const std::function<double(const Instance&)>& lp, int shortest = 0) {
  examples::Recipe recipe = recipe_for(traits);
  recipe.jobs = 7;
  recipe.shortest = shortest;
  recipe.longest = 5;
  for (int seed = 1; seed <= 20; ++seed) {
    INFO(std::string(id), ", seed ", seed);
    const Instance instance = build(examples::random_draft(recipe, seed));
    REQUIRE(bound_of(instance, run(id, instance)) == doctest::Approx(lp(instance)).epsilon(1e-6));
  }
}

TEST_CASE("the cuts and the greedy method both reach the value of the whole LP") {
  const auto plain = [](const Instance& instance) { return completion_lp_value(instance, false); };
  const auto strong = [](const Instance& instance) { return completion_lp_value(instance, true); };
  for (const bool precedence : {false, true}) {
    check_bound("lp-order", {.precedence = precedence}, plain);
    check_bound("lp-order", {.releases = true, .precedence = precedence}, plain);
    check_bound("interval-schedule", {.machines = 2, .releases = true, .precedence = precedence},
                plain);
    check_bound("preemptive-lp-order",
                {.releases = true, .precedence = precedence, .preemptive = true}, strong);
  }
  check_bound("mean-busy-time", {.releases = true}, strong);
}

TEST_CASE("the linear-ordering and time-indexed bounds are their LPs' values") {
  check_bound("lp-order-potts", {.precedence = true}, ordering_lp_value);
  const auto lp = [](const Instance& instance) { return time_indexed_lp_value(instance); };
  check_bound("lp-order-time-indexed", {.releases = true, .precedence = true}, lp);
  check_bound("lp-order-time-indexed", {.releases = true}, lp);
  check_bound("lp-order-time-indexed", {.machines = 2, .releases = true}, lp);
}

TEST_CASE("the interval-indexed bounds are their LPs' values") {
  for (const Traits& traits :
       {Traits{.machines = 2, .unrelated = true, .releases = true}, Traits{.machines = 2}}) {
    check_bound(
        "lp-interval", traits,
        [](const Instance& instance) { return interval_lp_value(instance, false); }, 1);
    check_bound(
        "greedy-lp-interval", traits,
        [](const Instance& instance) { return interval_lp_value(instance, true); }, 1);
  }
}

TEST_CASE("the time-indexed LP claims nothing where preemption can beat it") {
  const Instance instance = from_json(R"({"objective": "completion", "preemptive": true, "jobs": [
      {"length": 4}, {"release": 1, "length": 1, "weight": 10}]})");
  CHECK(time_indexed_lp_value(instance) > real(completion_optimum(instance)));
  const Result result = run("lp-order-time-indexed", instance);
  // Only the simple bound is left, for which each job ends as if it were alone.
  CHECK(bound_of(instance, result) == 4 + 10 * 2);
  CHECK_FALSE(result.guarantee.has_value());
}

}  // namespace
}  // namespace slotwise::testing::bounds_test
