#include <doctest/doctest.h>

#include <algorithm>

#include "algorithm/runs.hpp"
#include "model/build.hpp"
#include "papers/throughput/lp/slots.hpp"
#include "support/promises.hpp"
#include "support/throughput_optimum.hpp"
#include "throughput/classes.hpp"

namespace slotwise::testing::lp_slots_test {
namespace {

/// With four jobs, a window of 16 lengths is a big slack.
constexpr examples::Recipe both_slacks{
    .jobs = 4, .last_release = 3, .longest = 9, .most_slack = 24, .heaviest = 20};

TEST_CASE("lp-slots keeps its guarantee and its bound") {
  for (examples::Recipe recipe : plain_classes(20)) {
    check_recipe("lp-slots", recipe, 25, throughput_optimum);
    // So crowded that a load of 2 is not enough for all.
    recipe.last_release = 2;
    recipe.shortest = 3;
    check_recipe("lp-slots", recipe, 15, throughput_optimum);
  }
  check_recipe("lp-slots", both_slacks, 60, throughput_optimum);
  check_recipe("lp-slots",
               {.jobs = 3, .machines = 2, .longest = 3, .most_slack = 14, .heaviest = 9}, 30,
               throughput_optimum);
  check_recipe(
      "lp-slots",
      {.jobs = 3, .machines = 2, .unrelated = true, .longest = 3, .most_slack = 14, .heaviest = 9},
      30, throughput_optimum);
}

TEST_CASE("lp-slots is valid outside its class, and any bound holds") {
  for (const auto& recipe : other_classes())
    check_recipe("lp-slots", recipe, 20, throughput_optimum, Class::any);
}

TEST_CASE("big-slack jobs are spread without overlap, and no other run fits inside a slot") {
  int mixed = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    examples::Recipe recipe = both_slacks;
    recipe.longest = 2 + seed % 4;
    recipe.most_slack = 50;
    const Instance instance = build(examples::random_draft(recipe, seed));
    const throughput::Slots slots = throughput::cut_into_slots(instance).value();
    const auto big = std::count(slots.big_slack.begin(), slots.big_slack.end(), true);
    mixed += big > 1 && big < 4 ? 1 : 0;
    REQUIRE(count(slots.spread) == 4 * big);
    for (const Fraction& one : slots.spread) {
      const auto meets = [&](const Fraction& other) { return overlap(one.run, other.run); };
      REQUIRE(std::count_if(slots.spread.begin(), slots.spread.end(), meets) == 1);
    }
    const std::vector<Time>& dividers = slots.lanes[0].dividers;
    for (const int index : slots.lanes[0].windows) {
      const Window& window = instance.windows[index];
      for (Time start = window.release; start <= window.latest_start(); ++start)
        REQUIRE(*std::lower_bound(dividers.begin(), dividers.end(), start) <=
                start + window.length);
    }
  }
  CHECK(mixed > 20);
}

TEST_CASE("lp-slots takes ticks that are too fine for an LP over every start") {
  for (int seed = 1; seed <= 40; ++seed) {
    Draft draft = examples::random_draft({.jobs = 7, .last_release = 4, .heaviest = 9}, seed);
    const Value optimum = throughput_optimum(build(draft));
    stretch_time(draft);
    draft.jobs[0].windows[0].length = *draft.jobs[0].windows[0].length + 1;
    CHECK(check_promises("lp-slots", build(draft), optimum, {}, seed).guarantee->ratio ==
          3 + 1.0 / 7);
  }
}

}  // namespace
}  // namespace slotwise::testing::lp_slots_test
