#include <doctest/doctest.h>

#include "coverage/optimum.hpp"
#include "model/errors.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::longest_path_test {
namespace {

examples::Recipe fixed_intervals(int cheapest, int dearest, double budget_share) {
  return {.objective = Objective::coverage,
          .jobs = 8,
          .last_release = 32,
          .shortest = 0,
          .longest = 30,
          .most_slack = 0,
          .budget_share = budget_share,
          .cheapest = cheapest,
          .dearest = dearest};
}

TEST_CASE("longest-path is exact with equal costs, and with no budget") {
  CHECK(check_recipe("longest-path", fixed_intervals(1, 1, 0.3), 150, coverage_optimum) == 1);
  CHECK(check_recipe("longest-path", fixed_intervals(3, 3, 0.4), 50, coverage_optimum) == 1);
  CHECK(check_recipe("longest-path", fixed_intervals(1, 1, 0), 30, coverage_optimum) == 1);
}

TEST_CASE("longest-path is within 1 + ε where costs differ") {
  check_recipe("longest-path", fixed_intervals(0, 20, 0.2), 100, coverage_optimum);
  // Coarse enough for the rounding to lose something.
  CHECK(check_recipe("longest-path", fixed_intervals(1, 20, 0.2), 200, coverage_optimum,
                     Class::inside, {.epsilon = 1}) > 1);
}

TEST_CASE("longest-path refuses windows and several machines") {
  CHECK_THROWS_AS(run("longest-path", example("coverage-random-budget")), Refusal);
  CHECK_THROWS_AS(
      run("longest-path",
          from_json(R"({"objective": "coverage", "machines": 2, "jobs": [{"deadline": 1}]})")),
      Refusal);
}

}  // namespace
}  // namespace slotwise::testing::longest_path_test
