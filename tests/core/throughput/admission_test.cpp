#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "model/build.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"
#include "throughput/every_interval.hpp"

namespace slotwise::testing::admission_test {
namespace {

/// Figure 4.1, over every start time.
std::vector<Run> as_printed(const Instance& instance) {
  std::vector<Run> accepted;
  for (const Run& next : every_interval(instance)) {
    const auto same_job = [&](const Run& run) { return run.job == next.job; };
    const auto overlaps = [&](const Run& run) {
      return run.machine == next.machine && run.end > next.start;
    };
    if (std::any_of(accepted.begin(), accepted.end(), same_job)) continue;
    double overlapped = 0;
    for (const Run& run : accepted)
      overlapped += overlaps(run) ? real(instance.windows[run.window].weight) : 0;
    if (real(instance.windows[next.window].weight) <= (1 + std::sqrt(2)) * overlapped) continue;
    std::erase_if(accepted, overlaps);
    accepted.push_back(next);
  }
  return accepted;
}

TEST_CASE("admission keeps its guarantee") {
  for (const auto& recipe : plain_classes(40))
    check_recipe("admission", recipe, 60, throughput_optimum);
}

TEST_CASE("admission is valid outside its class") {
  for (const auto& recipe : other_classes())
    check_recipe("admission", recipe, 30, throughput_optimum, Class::any);
}

TEST_CASE("admission makes the choices of a scan over every start time") {
  for (int seed = 1; seed <= 150; ++seed) {
    const examples::Recipe recipe{.jobs = 20,
                                  .machines = 2,
                                  .unrelated = seed % 2 == 0,
                                  .last_release = 25,
                                  .longest = 9,
                                  .most_slack = 12,
                                  .choices = 2,
                                  .heaviest = 200};
    const Instance instance = build(examples::random_draft(recipe, seed));
    REQUIRE(run("admission", instance).schedule.runs == as_printed(instance));
  }
}

TEST_CASE("admission does not run over a job of weight 0") {
  const Instance instance = example("admission-erratum-zero-weight");
  const Result result = run("admission", instance);
  CHECK(value_of(instance, result) == 5);
  CHECK(result.schedule.runs.size() == 1);
}

}  // namespace
}  // namespace slotwise::testing::admission_test
