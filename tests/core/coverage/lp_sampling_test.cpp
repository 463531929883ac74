#include <doctest/doctest.h>

#include "coverage/classes.hpp"
#include "coverage/optimum.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "support/lp_optimum.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::lp_sampling_test {
namespace {

/// L-RSO as §4.2.1 prints it, with a row for each tick of each machine.
double printed_lp(const Instance& instance) {
  lp::Program program(lp::Sense::maximise);
  const int ticks = static_cast<int>(instance.horizon);
  for (int row = 0; row < instance.machines * ticks; ++row)
    program.add_column(1, {0, 1}, {{program.add_row(lp::at_most(0))}});
  for (int job = 0; job < count(instance.jobs); ++job) {
    const int once = program.add_row(lp::at_most(1));
    for (const Window& window : instance.windows_of(job)) {
      for (int machine = 0; machine < instance.machines; ++machine) {
        for (Time start = window.release; window.runs_on(machine) && start <= window.latest_start();
             ++start) {
          std::vector<lp::Term> rows{{once}};
          for (Time tick = start; tick < start + window.length; ++tick)
            rows.push_back({machine * ticks + static_cast<int>(tick), -1});
          program.add_column(0, lp::at_least(0), rows);
        }
      }
    }
  }
  return lp_optimum(program);
}

TEST_CASE("lp-sampling keeps its guarantee on average") {
  for (const auto& recipe : coverage_classes(Budget::none, true))
    check_recipe("lp-sampling", recipe, 25, coverage_optimum);
}

TEST_CASE("lp-sampling is valid under a budget, and its bound holds") {
  for (const Budget budget : {Budget::shared, Budget::per_machine}) {
    for (const auto& recipe : coverage_classes(budget, true, true))
      check_recipe("lp-sampling", recipe, 6, coverage_optimum, Class::any);
  }
}

TEST_CASE("lp-sampling's bound is the value of the printed LP") {
  for (const auto& recipe : coverage_classes(Budget::none, true)) {
    for (int seed = 1; seed <= 8; ++seed) {
      const Instance instance = build(examples::random_draft(recipe, seed));
      const Bound bound = *run("lp-sampling", instance).bound;
      REQUIRE(bound.limit() == doctest::Approx(printed_lp(instance)));
    }
  }
}

TEST_CASE("lp-sampling refuses an LP that would not fit, and takes long fixed intervals") {
  CHECK_THROWS_AS(
      run("lp-sampling",
          from_json(R"({"objective": "coverage", "jobs": [{"deadline": 1e12, "length": 7}]})")),
      Refusal);
  const Result result = run("lp-sampling", from_json(R"({"objective": "coverage", "jobs": [
      {"deadline": 1e15}, {"release": 1, "deadline": 2}, {"release": 5e14, "deadline": 2e15}]})"));
  CHECK(result.value == 2e15);
}

}  // namespace
}  // namespace slotwise::testing::lp_sampling_test
