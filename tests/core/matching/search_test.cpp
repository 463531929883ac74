#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "matching/optimum.hpp"
#include "model/build.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::search_test {
namespace {

void check_search(const Draft& draft, int seed) {
  INFO(bindings::write_draft(draft));
  const Instance instance = build(draft);
  const Value optimum = matching_optimum(instance);
  const Result result =
      check_promises(seed % 2 == 0 ? "exact" : "auto", instance, optimum, {}, seed);
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.value == optimum);
}

TEST_CASE("exact and auto prove the optimum on every kind of graph") {
  for (const auto& recipe : graph_classes()) {
    for (int seed = 1; seed <= 150; ++seed)
      check_search(examples::random_draft(recipe, seed), seed);
  }
}

TEST_CASE("the optimum is proved where weights follow costs, and differ in their last digits") {
  for (int seed = 1; seed <= 200; ++seed) {
    Draft draft = examples::random_draft(graph_classes()[seed % 2 == 0 ? 1 : 5], seed);
    const double factor = seed % 4 < 2 ? 1 : 2e12;
    for (DraftEdge& edge : draft.edges)
      edge.weight = edge.cost * factor + static_cast<int>(edge.weight) % 3;
    check_search(draft, seed / 4);
  }
}

TEST_CASE("auto leaves a matching and a bound when time is already up, or there is nothing to do") {
  Context context{.stop = Stop::after_seconds(0)};
  const Instance instance = example("matching-random");
  const Result result = solve(instance, find_algorithm("auto"), context);
  CHECK(result.value > 0);
  CHECK(result.bound->whole >= matching_optimum(instance));
  for (const char* json :
       {R"({"objective": "matching", "edges": []})",
        R"({"objective": "matching", "budget": 0, "edges": [{"from": "a", "to": "b"}]})"}) {
    for (const char* id : {"auto", "matching-lagrangian", "matching-lagrangian-as-printed"}) {
      CHECK(run(id, from_json(json)).status == Status::optimal);
    }
  }
}

}  // namespace
}  // namespace slotwise::testing::search_test
