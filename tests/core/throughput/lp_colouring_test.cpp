#include <doctest/doctest.h>

#include "model/build.hpp"
#include "model/errors.hpp"
#include "support/lp_optimum.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"
#include "throughput/every_interval.hpp"

namespace slotwise::testing::lp_colouring_test {
namespace {

/// The LP as printed, with a row for every tick of every machine.
double printed_lp(const Instance& instance) {
  lp::Program program(lp::Sense::maximise);
  const int jobs = count(instance.jobs);
  const int ticks = static_cast<int>(instance.horizon);
  for (int row = 0; row < jobs + ticks * instance.machines; ++row) program.add_row(lp::at_most(1));
  for (const Run& run : every_interval(instance)) {
    std::vector<lp::Term> rows{{run.job}};
    for (Time t = run.start; t < run.end; ++t)
      rows.push_back({jobs + run.machine * ticks + static_cast<int>(t)});
    program.add_column(real(instance.windows[run.window].weight), lp::at_least(0), rows);
  }
  return instance.units.values.to_user(lp_optimum(program));
}

TEST_CASE("lp-colouring keeps its guarantee and its bound") {
  for (const auto& recipe : plain_classes(20))
    check_recipe("lp-colouring", recipe, 50, throughput_optimum);
}

TEST_CASE("lp-colouring is valid outside its class, and any bound holds") {
  for (const auto& recipe : other_classes())
    check_recipe("lp-colouring", recipe, 30, throughput_optimum, Class::any);
}

TEST_CASE(
    "lp-colouring's bound is the printed LP's value, and it rounds within its ratio of that") {
  // Large enough for columns to be generated.
  for (int seed = 1; seed <= 9; ++seed) {
    const examples::Recipe recipe{.jobs = 70,
                                  .machines = seed % 3 == 0 ? 1 : 2,
                                  .unrelated = seed % 3 == 1,
                                  .last_release = 120,
                                  .longest = 15,
                                  .most_slack = 40,
                                  .heaviest = 50};
    const Instance instance = build(examples::random_draft(recipe, seed));
    const Result result = run("lp-colouring", instance);
    CHECK(bound_of(instance, result) == doctest::Approx(printed_lp(instance)).epsilon(1e-7));
    CHECK(value_of(instance, result) * *result.guarantee->ratio >= bound_of(instance, result));
  }
}

TEST_CASE("lp-colouring takes fine times where starts are few or share a factor") {
  const Instance coarse = from_json(R"({"jobs": [
      {"deadline": 3000000007, "length": 1000000000}, {"deadline": 2000000000}]})");
  CHECK(run("lp-colouring", coarse).value == 2);
  const Instance listed = from_json(R"({"jobs": [
      {"intervals": [[0, 1000000007], [2000000000, 2000000003]]}, {"release": 5, "deadline": 999999999}]})");
  CHECK(run("lp-colouring", listed).value == 2);
}

TEST_CASE("lp-colouring refuses an LP that is too large, and names another algorithm") {
  const Instance instance =
      from_json(R"({"jobs": [{"deadline": 1e9, "length": 7}, {"deadline": 9, "length": 2}]})");
  CHECK_THROWS_WITH_AS(run("lp-colouring", instance), doctest::Contains("local-ratio"), Refusal);
}

}  // namespace
}  // namespace slotwise::testing::lp_colouring_test
