#include "catalogue/break_it.hpp"

#include <doctest/doctest.h>

#include "bindings/read_instance.hpp"
#include "bindings/write_draft.hpp"
#include "catalogue/build_for.hpp"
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
    const Instance instance = build_for(*algorithm, {}, bindings::read_draft(json));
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

TEST_CASE("a find that depends on chance has the value that fresh seeds give it") {
  const BadCase worst = worst_within(find_algorithm("lp-sampling"), 1500);
  const Instance instance = from_json(bindings::write_draft(worst.draft));
  constexpr int seeds = 500;
  double mean = 0;
  for (int seed = 1; seed <= seeds; ++seed)
    mean += value_of(instance, run("lp-sampling", instance, {}, 1000 + seed)) / seeds;
  CHECK(worst.ratio > 1.1);
  CHECK(worst.ratio == doctest::Approx(worst.optimum / mean).epsilon(0.03));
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
