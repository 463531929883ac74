#include <doctest/doctest.h>

#include <algorithm>

#include "model/build.hpp"
#include "support/order.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::longest_first_test {
namespace {

/// A₂ on one machine, trying every start.
std::vector<Run> by_definition(const Instance& instance) {
  std::vector<Run> taken;
  const auto length = [&](int index) { return -instance.windows[index].length; };
  for (const int index : sorted_by(indices(count(instance.windows)), length)) {
    const Window& window = instance.windows[index];
    for (Time start = window.release; start <= window.latest_start(); ++start) {
      const auto blocks = [&](const Run& run) {
        return run.start < start + window.length && start < run.end;
      };
      if (count(taken) == instance.budgets[0] || std::any_of(taken.begin(), taken.end(), blocks))
        continue;
      taken.push_back(run_at(instance, index, 0, start));
      break;
    }
  }
  std::sort(taken.begin(), taken.end(), [](auto& a, auto& b) { return a.start < b.start; });
  return taken;
}

TEST_CASE("longest-first keeps its guarantee") {
  for (const int machines : {1, 2}) {
    for (const int most_slack : {0, 3}) {
      examples::Recipe recipe{.jobs = 7,
                              .machines = machines,
                              .last_release = 8,
                              .shortest = 0,
                              .longest = 8,
                              .most_slack = most_slack,
                              .weight_is_length = true,
                              .budget_share = 0.5};
      check_recipe("longest-first", recipe, 50, throughput_optimum);
      recipe.choices = 2;
      recipe.budget_per_machine = true;
      check_recipe("longest-first", recipe, 30, throughput_optimum);
    }
  }
}

TEST_CASE("longest-first is valid outside its class") {
  for (const auto& recipes : {plain_classes(9), other_classes()}) {
    for (const auto& recipe : recipes)
      check_recipe("longest-first", recipe, 10, throughput_optimum, Class::any);
  }
}

TEST_CASE("longest-first takes the earliest free start of each job") {
  for (int seed = 1; seed <= 40; ++seed) {
    const Instance instance = build(examples::random_draft(
        {.jobs = 80, .last_release = 300, .longest = 15, .most_slack = 30, .budget_share = 0.6},
        seed));
    REQUIRE(run("longest-first", instance).schedule.runs == by_definition(instance));
  }
}

TEST_CASE("longest-first on its bad cases") {
  const Instance fixed = example("longest-first-worst-case");
  const Result first = run("longest-first", fixed);
  CHECK(value_of(fixed, first) == 11);
  CHECK(throughput_optimum(fixed) == 29);
  CHECK(first.guarantee->ratio == 3);

  const Instance lists = example("longest-first-worst-case-intervals");
  const Result second = run("longest-first", lists);
  CHECK(value_of(lists, second) == 11);
  CHECK(throughput_optimum(lists) == 40);
  CHECK(second.guarantee->ratio == 4);
}

}  // namespace
}  // namespace slotwise::testing::longest_first_test
