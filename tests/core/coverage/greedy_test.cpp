#include <doctest/doctest.h>

#include "coverage/classes.hpp"
#include "coverage/optimum.hpp"
#include "model/errors.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::greedy_test {
namespace {

TEST_CASE(
    "coverage-greedy keeps its guarantee with no budget, a shared one and one for each machine") {
  for (const auto& recipe : coverage_classes(Budget::none, true))
    check_recipe("coverage-greedy", recipe, 20, coverage_optimum);
  for (const Settings& settings : {Settings{}, with("guess", 1)}) {
    for (const auto& recipe : coverage_classes(Budget::shared, true)) {
      check_recipe("coverage-greedy", recipe, 20, coverage_optimum, Class::inside, settings);
    }
    for (const auto& recipe : coverage_classes(Budget::per_machine, false)) {
      check_recipe("coverage-greedy", recipe, 15, coverage_optimum, Class::inside, settings);
    }
  }
}

TEST_CASE("the budgeted algorithms are valid where costs and lengths differ") {
  for (const Budget budget : {Budget::shared, Budget::per_machine}) {
    for (const auto& recipe : coverage_classes(budget, true, true)) {
      check_recipe("coverage-greedy", recipe, 4, coverage_optimum, Class::any, with("guess", 1));
      check_recipe("coverage-lagrangian-as-printed", recipe, 12, coverage_optimum, Class::any);
    }
  }
}

TEST_CASE("coverage-greedy states the ratio of each class") {
  const auto ratio = [](const char* id, const Settings& settings) {
    return run("coverage-greedy", example(id), settings).guarantee->ratio;
  };
  CHECK(ratio("coverage-random-windows", {}) == 2);
  CHECK(ratio("coverage-random-budget", {}) == 3);
  CHECK(ratio("coverage-random-budget", with("guess", 1)) == 2);
  CHECK(ratio("coverage-random-budget-per-machine", {}) == 5);
  CHECK(ratio("coverage-random-budget-per-machine", with("guess", 1)) == 4);
}

TEST_CASE("the guess finds what greedy stops short of") {
  const Instance instance = from_json(R"({"objective": "coverage", "budget": 20, "jobs": [
      {"deadline": 2, "cost": 1}, {"release": 2, "deadline": 12, "cost": 10},
      {"release": 12, "deadline": 22, "cost": 10}, {"release": 22, "deadline": 25, "cost": 20},
      {"release": 30, "deadline": 41, "cost": 19}]})");
  CHECK(run("coverage-greedy", instance).value == 12);
  CHECK(run("coverage-greedy", instance, with("guess", 1)).value == 13);
}

TEST_CASE("the guess is refused where there are too many starts") {
  const Instance instance = from_json(
      R"({"objective": "coverage", "budget": 1, "jobs": [{"deadline": 1e12, "length": 7}]})");
  CHECK(run("coverage-greedy", instance).value == 7);
  CHECK_THROWS_AS(run("coverage-greedy", instance, with("guess", 1)), Refusal);
}

TEST_CASE("the printed Lagrangian algorithm leaves the budget unspent, and greedy does not") {
  const Instance unspent = example("coverage-unspent-budget");
  const Result printed = run("coverage-lagrangian-as-printed", unspent);
  CHECK(value_of(unspent, printed) == 2);
  CHECK_FALSE(printed.guarantee.has_value());
  CHECK(value_of(unspent, run("coverage-greedy", unspent)) == 100);
  const Instance tied = example("coverage-tied-prices");
  CHECK(run("coverage-lagrangian-as-printed", tied).value == 0);
  CHECK(run("coverage-greedy", tied).value == 1);
}

}  // namespace
}  // namespace slotwise::testing::greedy_test
