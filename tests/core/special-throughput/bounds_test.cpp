#include "algorithm/totals.hpp"
#include "search/special/throughput/prices.hpp"
#include "special-throughput/cases.hpp"

namespace slotwise::testing::bounds_test {
namespace {

using namespace throughput;

PriceCurve random_curve(const Instance& instance, bool steps, Random& random) {
  std::vector<Time> points(6);
  for (Time& point : points) point = random.between(0, instance.horizon);
  PriceCurve curve{search::TimeGrid(points)};
  for (int cell = 1; cell < curve.grid.cells(); ++cell) {
    const double rise = 8 * random.fraction();
    curve.level[cell] = curve.level[cell - 1] + rise;
    if (!steps) curve.slope[cell - 1] = rise / real(curve.grid.width(cell - 1));
  }
  return curve;
}

TEST_CASE("a grid finds the cell of every time") {
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    std::vector<Time> points(round);
    for (Time& point : points) point = random.between(0, random.chance(0.8) ? 20 : 500);
    const search::TimeGrid grid(points);
    for (Time time = 0; time < 1100; ++time) {
      const int cell = grid.cell(time);
      REQUIRE((grid.begin(cell) <= time && time < grid.begin(cell + 1)));
    }
  }
}

TEST_CASE("any prices give a bound, and no start is cheaper than a window's charge") {
  Random random(1);
  for_each_case(400, [&](const Instance& instance, Value optimum) {
    Alone alone(instance);
    Prices& prices = alone.prices;
    for (PriceCurve& curve : prices.time)
      curve = random_curve(instance, random.chance(0.5), random);
    for (double& price : prices.cost) price = instance.shape.budget ? 2 * random.fraction() : 0;
    prices.settle(alone.pools, nullptr);
    REQUIRE(prices.round(prices.total()) >= optimum);
    const Pool& pool = alone.pools.all[0];
    for (int i = 0; i < count(pool.windows); ++i) {
      const Window& window = pool.windows[i];
      const Time start = random.between(window.release, window.latest_start());
      const double time = prices.time[0].at(start + window.length) - prices.time[0].at(start);
      REQUIRE(prices.charge[0][i] <=
              real(alone.pools.need(window)) * time + prices.cost[0] * real(window.cost) + 1e-9);
    }
  });
}

TEST_CASE("the load relaxation's bound holds, and is close") {
  double ratios = 0;
  for_each_case(500, [&](const Instance& instance, Value optimum) {
    Alone alone(instance);
    alone.price(search::time_by_loads, 150'000);
    REQUIRE(alone.bound() >= optimum);
    ratios += real(alone.bound() + 1) / real(optimum + 1);
  });
  CHECK(ratios / 500 < 1.15);
}

TEST_CASE("the path relaxation's bound holds, and is close") {
  double ratios = 0;
  int solved = 0;
  for_each_case(800, [&](const Instance& instance, Value optimum) {
    Alone alone(instance);
    if (instance.shape.heights) return;
    alone.price(search::time_by_loads, 100'000);
    alone.price(search::paths_by_averages, 150'000);
    REQUIRE(alone.bound() >= optimum);
    ratios += real(alone.bound() + 1) / real(optimum + 1);
    ++solved;
  });
  CHECK(solved > 300);
  CHECK(ratios / solved < 1.08);
}

TEST_CASE("the knapsack's bound holds, in coarse units too, and often beats the prices'") {
  int tighter = 0;
  for_each_case(600, [&](const Instance& instance, Value optimum) {
    if (!instance.shape.budget) return;
    Alone alone(instance);
    alone.price(search::time_by_loads, 100'000);
    alone.price(search::budget_knapsack, 100'000);
    REQUIRE(alone.bound() >= optimum);
    tighter += static_cast<int>(alone.bound() < alone.prices.round(alone.prices.total()));
  });
  CHECK(tighter > 30);
  for (int seed = 1; seed <= 100; ++seed) {
    const Instance instance = build(examples::random_draft(
        {.last_release = 40, .heaviest = 30, .budget_share = 0.5, .dearest = 1'000'000}, seed));
    Alone alone(instance);
    alone.search.shared<BestPrices>().cycles = 1;
    alone.price(search::budget_knapsack, 2000);
    REQUIRE(alone.bound() >= throughput_optimum(instance));
    REQUIRE(alone.bound() < total_weight(instance) + static_cast<int>(instance.windows.size() < 6));
  }
}

TEST_CASE("machines that are too many to list apart share a pool, whose bound holds") {
  Draft draft = examples::random_draft({.jobs = 400, .heaviest = 9, .budget_share = 1}, 1);
  draft.machines = 10'000;
  draft.budgets.assign(10'000, 0);
  draft.budgets[7] = 1;
  const Instance instance = build(draft);
  Alone alone(instance);
  REQUIRE(alone.pools.all.size() == 1);
  alone.price(search::time_by_loads, 10'000'000);
  CHECK(alone.bound() >= 9);
  CHECK(alone.bound() < 100);
}

}  // namespace
}  // namespace slotwise::testing::bounds_test
