#include <doctest/doctest.h>

#include <algorithm>

#include "coverage/classes.hpp"
#include "coverage/optimum.hpp"
#include "model/build.hpp"
#include "papers/coverage/redundancy.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::sweep_test {
namespace {

bool is_covered_by_others(const std::vector<Run>& runs, int index) {
  for (Time tick = runs[index].start; tick < runs[index].end; ++tick) {
    const auto holds = [&](const Run& run) { return run.start <= tick && tick < run.end; };
    if (std::count_if(runs.begin(), runs.end(), holds) < 2) return false;
  }
  return true;
}

/// §4.1.2 word for word on each machine, tick by tick.
std::vector<Run> as_printed(const Instance& instance) {
  std::vector<Run> all;
  std::vector<bool> placed(instance.jobs.size());
  for (int machine = 0; machine < instance.machines; ++machine) {
    std::vector<Run> runs;
    for (Time now = 0; now < instance.horizon;) {
      const auto first =
          std::find_if(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
            return !placed[window.job] && window.runs_on(machine) && window.release <= now &&
                   now < window.deadline;
          });
      if (first == instance.windows.end()) {
        ++now;
        continue;
      }
      now = std::min(now + first->length, first->deadline);
      runs.push_back(run_at(instance, static_cast<int>(first - instance.windows.begin()), machine,
                            now - first->length));
      placed[first->job] = true;
      for (int index = count(runs) - 2; index >= 0; --index) {
        if (!is_covered_by_others(runs, index)) continue;
        placed[runs[index].job] = false;
        runs.erase(runs.begin() + index);
      }
    }
    all.insert(all.end(), runs.begin(), runs.end());
  }
  return all;
}

TEST_CASE("the sweep keeps its guarantee with one length for each job") {
  for (const auto& recipe : coverage_classes(Budget::none, false))
    check_recipe("sweep", recipe, 40, coverage_optimum);
}

TEST_CASE("the sweep and its dual hold outside their class") {
  for (const Budget budget : {Budget::none, Budget::shared, Budget::per_machine}) {
    for (const auto& recipe : coverage_classes(budget, true, true)) {
      check_recipe("primal-dual", recipe, 6, coverage_optimum, Class::any);
    }
  }
}

TEST_CASE("the sweep makes the choices of the printed algorithm") {
  for (int seed = 1; seed <= 60; ++seed) {
    const examples::Recipe recipe{.objective = Objective::coverage,
                                  .jobs = 25,
                                  .machines = 1 + seed % 3,
                                  .unrelated = seed % 2 == 0,
                                  .last_release = 40,
                                  .longest = 12,
                                  .most_slack = 8,
                                  .choices = 2};
    const Instance instance = build(examples::random_draft(recipe, seed));
    REQUIRE(run("sweep", instance).schedule.runs == as_printed(instance));
  }
}

TEST_CASE("the dual is a bound, and within the guarantee of the value") {
  for (const auto& recipe : coverage_classes(Budget::none, false)) {
    for (int seed = 1; seed <= 30; ++seed) {
      const Instance instance = build(examples::random_draft(recipe, seed));
      const Result result =
          check_promises("primal-dual", instance, coverage_optimum(instance), {}, seed);
      REQUIRE(real(result.bound->whole) <= *result.guarantee->ratio * real(*result.value));
    }
  }
}

TEST_CASE("the sweep covers exactly half of its worst case") {
  const Instance instance = example("sweep-worst-case", with("copies", 3));
  const Result result = run("sweep", instance);
  CHECK(result.value == 3);
  CHECK(result.guarantee->ratio == 2);
  CHECK(coverage_optimum(instance) == 6);
  CHECK(run("primal-dual", instance).bound->whole == 6);
}

TEST_CASE("the sweep has no guarantee on unequal lengths, and greedy has") {
  const Instance instance = example("sweep-unequal-lengths");
  CHECK(run("sweep", instance).value == 1);
  CHECK_FALSE(run("sweep", instance).guarantee.has_value());
  CHECK(run("coverage-greedy", instance).value == 100);
}

TEST_CASE("the sweep covers less than half on two machines") {
  const Instance instance = example("sweep-two-machines");
  CHECK(run("sweep", instance).value == 43);
  CHECK(run("sweep", instance).guarantee->ratio == 3);
  CHECK(run("exact", instance).value == 90);
}

TEST_CASE("of two runs that make each other redundant, one stays") {
  // The two in the middle each bridge the gap between the outer two.
  std::vector<Run> runs{{0, 0, 0, 0, 4}, {1, 1, 0, 2, 7}, {2, 2, 0, 3, 8}, {3, 3, 0, 6, 10}};
  CHECK(coverage::drop_redundant(runs) == std::vector{1});
  CHECK(runs.size() == 3);
}

}  // namespace
}  // namespace slotwise::testing::sweep_test
