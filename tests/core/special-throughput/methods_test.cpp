#include "search/proofs/tree.hpp"
#include "search/special/throughput/easy/deadline_order.hpp"
#include "search/special/throughput/easy/interval_flow.hpp"
#include "search/special/throughput/line_up.hpp"
#include "search/special/throughput/sweep/sweep.hpp"
#include "special-throughput/cases.hpp"

namespace slotwise::testing::methods_test {
namespace {

using namespace throughput;

constexpr Work endless = Work{1} << 60;

void price(Alone& alone) { alone.price(search::time_by_loads, 30'000); }

void sweep_with(Alone& alone, int width) {
  if (alone.incumbent.closed()) return;
  sweep(alone.pools, Agenda::of(alone.pools).value(), alone.prices, width, endless, alone.incumbent,
        alone.effort);
}

void require_solved(const Alone& alone, Value optimum) {
  REQUIRE(alone.value() == optimum);
  REQUIRE(alone.bound() == optimum);
}

TEST_CASE("a wide sweep is exact, with or without prices, and a narrow one's bound holds") {
  for_each_case(1200, [](const Instance& instance, Value optimum) {
    for (const int width : {1, 3, 9'999, 10'000}) {
      Alone alone(instance);
      if (width != 9'999) price(alone);
      sweep_with(alone, width);
      REQUIRE(alone.bound() >= optimum);
      if (width > 3) require_solved(alone, optimum);
    }
  });
}

TEST_CASE("the sweep and branch and bound agree beyond the reach of brute force") {
  for (int seed = 1; seed <= 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    examples::Recipe recipe = any_recipe(random);
    recipe.jobs = recipe.machines == 1 && recipe.capacity == 1 ? 16 : 9;
    recipe.last_release *= 3;
    const Instance instance = build(examples::random_draft(recipe, seed));
    Alone swept(instance);
    price(swept);
    sweep_with(swept, 50'000);
    REQUIRE(swept.bound() == swept.value());
    Alone branched(instance);
    // With nothing to gain, the search is over before it begins.
    if (branched.incumbent.closed()) continue;
    search::proofs::Tree tree(instance, instance.machines, search::proofs::Order::by_time);
    REQUIRE(tree.search(-swept.value() - 1, branched.effort) == search::proofs::Finding::exhausted);
  }
}

TEST_CASE("lining up gives valid schedules, and a good one of a long instance") {
  for_each_case(500, [](const Instance& instance, Value optimum) {
    Alone alone(instance);
    line_up(alone.pools, alone.best_prices(), alone.incumbent, alone.effort);
    REQUIRE(alone.value() <= optimum);
  });
  for (const int choices : {1, 3}) {
    const Instance instance = build(examples::random_draft({.jobs = 3000,
                                                            .last_release = 37'000,
                                                            .longest = 50,
                                                            .most_slack = choices == 1 ? 150 : 0,
                                                            .choices = choices,
                                                            .heaviest = 100},
                                                           1));
    Alone alone(instance);
    const Prices prices = alone.best_prices();
    line_up(alone.pools, prices, alone.incumbent, alone.effort);
    CHECK(real(alone.value()) > 0.6 * prices.total());
  }
}

TEST_CASE("the flow is exact on fixed intervals, and its bound holds after a stop") {
  for (int seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    const examples::Recipe recipe{.jobs = 10,
                                  .machines = 1 + seed % 3,
                                  .last_release = 7,
                                  .shortest = seed % 2,
                                  .most_slack = 0,
                                  .lightest = 0,
                                  .heaviest = 20};
    const Instance instance = build(examples::random_draft(recipe, seed));
    const Value optimum = throughput_optimum(instance);
    REQUIRE(is_interval_flow(instance));
    Alone alone(instance);
    solve_interval_flow(instance, alone.incumbent);
    require_solved(alone, optimum);

    Alone stopped(instance);
    stopped.context.stop = Stop::after_questions(seed % 30);
    solve_interval_flow(instance, stopped.incumbent);
    REQUIRE(stopped.bound() >= optimum);
  }
}

TEST_CASE("deadline order is exact where it applies, and claims nothing elsewhere") {
  int with_releases = 0;
  for (int seed = 1; seed <= 600; ++seed) {
    CAPTURE(seed);
    const examples::Recipe recipe{.jobs = 5 + seed % 3,
                                  .last_release = seed % 2 * 12,
                                  .shortest = seed % 5 == 0 ? 0 : 3,
                                  .most_slack = seed % 2 == 0 ? 9 : 2,
                                  .heaviest = seed % 4 < 2 ? 1 : 20};
    const Instance instance = build(examples::random_draft(recipe, seed));
    Alone alone(instance);
    solve_in_deadline_order(instance, endless, alone.incumbent, alone.effort);
    if (alone.value() == 0 && instance.shape.releases) continue;
    with_releases += static_cast<int>(instance.shape.releases);
    require_solved(alone, throughput_optimum(instance));
  }
  CHECK(with_releases > 50);
}

}  // namespace
}  // namespace slotwise::testing::methods_test
