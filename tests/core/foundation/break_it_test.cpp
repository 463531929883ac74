#include "catalogue/break_it.hpp"

#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "catalogue/catalogue.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::break_it_test {
namespace {

BadCase worst_within(const Algorithm& algorithm, int tries) {
  Context context{.stop = Stop::after_questions(tries)};
  return break_it(algorithm, context).value();
}

TEST_CASE("the search for bad cases breaks no worst-case guarantee") {
  for (const Algorithm* algorithm : all_algorithms()) {
    if (!algorithm->objective) continue;
    const BadCase worst = worst_within(*algorithm, 400);
    const std::string json = bindings::write_draft(worst.draft);
    INFO(std::string(algorithm->id), " on ", json);
    if (worst.guarantee && worst.guarantee->expected) continue;
    // What it reports is what a user gets by loading the instance.
    const Instance instance = from_json(json);
    CHECK(value_of(instance, run(algorithm->id, instance)) == worst.value);
    if (worst.guarantee && worst.guarantee->ratio)
      CHECK(worst.ratio <= *worst.guarantee->ratio + 1e-9);
  }
}

TEST_CASE("the search for bad cases finds those that are known") {
  CHECK(worst_within(find_algorithm("greedy"), 1500).ratio == 2);
  CHECK(worst_within(find_algorithm("sweep"), 1500).ratio >= 2);
  CHECK(worst_within(find_algorithm("budget-lagrangian-as-printed"), 1500).ratio > 2.1);
}

TEST_CASE("the search for bad cases exposes a guarantee that is false") {
  Algorithm boastful = find_algorithm("greedy");
  boastful.guarantee = [](const Instance&, const Settings&) {
    return std::optional(Guarantee{1.2});
  };
  CHECK(worst_within(boastful, 1500).ratio > 1.2);
}

}  // namespace
}  // namespace slotwise::testing::break_it_test
