#include <doctest/doctest.h>

#include <algorithm>

#include "catalogue/catalogue.hpp"
#include "model/build.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::small_windows_test {
namespace {

/// For each set of jobs, the earliest time by which they can all be done.
Value optimum_by_subsets(const Instance& instance) {
  const int size = count(instance.windows);
  std::vector<Time> end(1U << size, instance.horizon + 1);
  end[0] = 0;
  Value best = 0;
  for (unsigned set = 0; set < end.size(); ++set) {
    if (end[set] > instance.horizon) continue;
    Value weight = 0;
    for (int job = 0; job < size; ++job) {
      const Window& window = instance.windows[job];
      const unsigned larger = set | 1U << job;
      const Time finish = std::max(end[set], window.release) + window.length;
      if (larger == set) weight += window.weight;
      if (larger != set && finish <= window.deadline) end[larger] = std::min(end[larger], finish);
    }
    best = std::max(best, weight);
  }
  return best;
}

TEST_CASE("small-windows finds the optimum") {
  CHECK(check_recipe("small-windows", {.jobs = 7, .shortest = 0, .lightest = 0, .heaviest = 9}, 150,
                     throughput_optimum) == 1);
  CHECK(check_recipe("small-windows",
                     {.jobs = 12, .last_release = 25, .most_slack = 8, .heaviest = 20}, 120,
                     optimum_by_subsets) == 1);
  CHECK(check_recipe("small-windows", {.jobs = 13, .last_release = 30, .shortest = 3, .longest = 9},
                     60, optimum_by_subsets) == 1);
  CHECK(check_recipe("small-windows",
                     {.jobs = 7,
                      .last_release = 3000,
                      .shortest = 400,
                      .longest = 1000,
                      .most_slack = 1200,
                      .heaviest = 20},
                     60, optimum_by_subsets) == 1);
}

TEST_CASE("small-windows is valid outside its class, and any bound holds") {
  for (const auto& recipes : {plain_classes(9), other_classes()}) {
    for (const auto& recipe : recipes)
      check_recipe("small-windows", recipe, 10, throughput_optimum, Class::any);
  }
  check_recipe("small-windows", {.heaviest = 9, .budget_share = 0.4, .dearest = 9}, 20,
               throughput_optimum, Class::any);
}

TEST_CASE("small-windows counts a job once when it is released at a split") {
  const Instance instance = example("small-windows-erratum");
  const Result result = run("small-windows", instance);
  CHECK(value_of(instance, result) == 3);
  CHECK(result.status == Status::optimal);
}

TEST_CASE("small-windows refuses wide windows before it starts, and names exact") {
  const Instance wide = build(examples::random_draft(
      {.jobs = 60, .last_release = 50, .longest = 20, .most_slack = 400}, 1));
  const auto why = obstacle_for(find_algorithm("small-windows"), wide, {});
  CHECK(why.value_or("").find("Use exact") != std::string::npos);
}

}  // namespace
}  // namespace slotwise::testing::small_windows_test
