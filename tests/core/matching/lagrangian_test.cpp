#include <doctest/doctest.h>

#include "matching/optimum.hpp"
#include "papers/matching/heaviest.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::lagrangian_test {
namespace {

TEST_CASE("matching-lagrangian keeps its guarantee, with and without the guess") {
  for (const auto& recipe : graph_classes()) {
    check_recipe("matching-lagrangian", recipe, 40, matching_optimum);
    check_recipe("matching-lagrangian", recipe, 20, matching_optimum, Class::inside,
                 with("guess", 1));
  }
  const Instance instance = example("matching-random");
  CHECK(*run("matching-lagrangian", instance).guarantee->ratio == doctest::Approx(3.1));
  CHECK(*run("matching-lagrangian", instance, with("guess", 1)).guarantee->ratio ==
        doctest::Approx(2.1));
}

TEST_CASE("the guess finds what the search for a price passes over") {
  const Instance instance = from_json(R"({"objective": "matching", "budget": 20, "edges": [
      {"from": "a", "to": "b", "weight": 2, "cost": 1},
      {"from": "c", "to": "d", "weight": 10, "cost": 10},
      {"from": "e", "to": "f", "weight": 10, "cost": 10}]})");
  CHECK(value_of(instance, run("matching-lagrangian", instance)) == 12);
  CHECK(value_of(instance, run("matching-lagrangian", instance, with("guess", 1))) == 20);
}

TEST_CASE("the printed algorithm is valid, and its bound holds") {
  for (const auto& recipe : graph_classes())
    check_recipe("matching-lagrangian-as-printed", recipe, 20, matching_optimum, Class::any);
}

TEST_CASE("the printed algorithm leaves the budget unspent, and the repair does not") {
  const Instance unspent = example("matching-unspent-budget");
  const Result printed = run("matching-lagrangian-as-printed", unspent);
  CHECK(value_of(unspent, printed) == 2);
  CHECK_FALSE(printed.guarantee.has_value());
  CHECK(value_of(unspent, run("matching-lagrangian", unspent)) == 100);
  const Instance tied = example("matching-tied-prices");
  CHECK(run("matching-lagrangian-as-printed", tied).value == 0);
  CHECK(run("matching-lagrangian", tied).value == 1);
}

TEST_CASE("the heaviest matching can be stopped at any point") {
  const Instance instance =
      example("matching-random", {.given = {{"edges", 40}, {"vertices", 15}}});
  int questions = 0;
  for (;; questions += 7) {
    Stop stop = Stop::after_questions(questions);
    const bool found =
        matching::heaviest_matching(instance, matching::useful_edges(instance), 0, stop)
            .has_value();
    REQUIRE(found != stop.fired());
    if (found) break;
  }
  CHECK(questions > 100);
}

}  // namespace
}  // namespace slotwise::testing::lagrangian_test
