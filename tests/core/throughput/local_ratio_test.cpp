#include <doctest/doctest.h>

#include <algorithm>

#include "model/build.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"
#include "throughput/every_interval.hpp"

namespace slotwise::testing::local_ratio_test {
namespace {

bool conflict(const Run& a, const Run& b) {
  return a.job == b.job || (a.machine == b.machine && a.start < b.end && b.start < a.end);
}

/// The definition, over every start time.
std::vector<Run> by_definition(const Instance& instance) {
  std::vector<std::pair<Run, Weight>> stack;
  for (const Run& next : every_interval(instance)) {
    Weight value = instance.windows[next.window].weight;
    for (const auto& [run, own] : stack) value -= conflict(run, next) ? own : 0;
    if (value > 0) stack.emplace_back(next, value);
  }
  std::vector<Run> kept;
  for (; !stack.empty(); stack.pop_back()) {
    const auto blocks = [&](const Run& run) { return conflict(run, stack.back().first); };
    if (std::none_of(kept.begin(), kept.end(), blocks))
      kept.insert(kept.begin(), stack.back().first);
  }
  return kept;
}

TEST_CASE("local-ratio keeps its guarantee and its bound") {
  for (examples::Recipe recipe : plain_classes(20)) {
    check_recipe("local-ratio", recipe, 40, throughput_optimum);
    recipe.weights_differ = true;
    check_recipe("local-ratio", recipe, 40, throughput_optimum);
  }
}

TEST_CASE("local-ratio is valid outside its class, and any bound holds") {
  for (const auto& recipe : other_classes())
    check_recipe("local-ratio", recipe, 30, throughput_optimum, Class::any);
}

TEST_CASE("local-ratio makes the choices of a scan over every start time") {
  for (int seed = 1; seed <= 100; ++seed) {
    const examples::Recipe recipe{.jobs = 15,
                                  .machines = 2,
                                  .unrelated = seed % 2 == 0,
                                  .last_release = 15,
                                  .longest = 9,
                                  .most_slack = 12,
                                  .choices = 2,
                                  .heaviest = 50,
                                  .weights_differ = seed % 3 == 0};
    const Instance instance = build(examples::random_draft(recipe, seed));
    REQUIRE(run("local-ratio", instance).schedule.runs == by_definition(instance));
  }
}

TEST_CASE("local-ratio thins long windows, at a cost of epsilon") {
  for (int seed = 1; seed <= 100; ++seed) {
    Draft draft =
        examples::random_draft({.jobs = 7, .lightest = 400'000, .heaviest = 9'000'000}, seed);
    const Value optimum = throughput_optimum(build(draft));
    stretch_time(draft);
    const Result result =
        check_promises("local-ratio", build(draft), optimum, {.epsilon = 0.5}, seed);
    REQUIRE(result.guarantee->ratio == 2.5);
  }
}

}  // namespace
}  // namespace slotwise::testing::local_ratio_test
