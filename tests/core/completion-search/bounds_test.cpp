// Each bound on its own, since in a whole run the exact methods would hide a wrong one.
#include <doctest/doctest.h>

#include <algorithm>

#include "completion-search/small_shops.hpp"
#include "search/special/completion/bounds/path_relaxation.hpp"
#include "search/special/completion/bounds/pooled_machine.hpp"
#include "search/special/completion/bounds/price_ascent.hpp"

namespace slotwise::testing::bounds_test {

using namespace slotwise::completion::anytime;

TEST_CASE("the pooled bound holds, whatever the sweeps") {
  double share = 0;
  for_small_shops({}, 1000, [&](Trial& trial) {
    REQUIRE(trial.shop.unhindered_value() <= trial.optimum);
    for (const int sweeps : {0, 1, 20}) REQUIRE(pool(trial.shop, sweeps).bound <= trial.optimum);
    share += real(pool(trial.shop, 20).bound + 1) / real(trial.optimum + 1) / 1000;
  });
  CHECK(share > 0.75);
}

TEST_CASE("the price bound holds on any grid, and comes close") {
  double share = 0;
  for_small_shops({}, 500, [&](Trial& trial) {
    const Shop& shop = trial.shop;
    Random& random = trial.context.random;
    Effort effort(trial.incumbent);
    const int cells = 1 + random.below(12);
    Time step = 1;
    while (step * cells * (2 + random.below(6)) < trial.instance.horizon) step *= 2;
    PriceRelaxation prices(shop, Links(shop, shop.spans(trial.incumbent.schedule())), step, cells);
    std::vector<double> slope(prices.size());
    search::Multipliers ascent(slope, search::Multipliers::Goal::raise,
                               search::Multipliers::Domain::nonnegative);
    // The target is too high, which drives the bound past the optimum if it can go there.
    for (int steps = 0; steps < 60; ++steps) {
      const double bound = prices.solve(Scope(shop), ascent.trial(), slope, effort);
      REQUIRE(whole_bound(bound) <= trial.optimum);
      prices.climb(ascent, bound, slope, 1.2 * real(trial.optimum));
    }

    Effort more(trial.incumbent, 600'000);
    PriceAscent(shop, trial.incumbent.schedule()).run(more, trial.incumbent);
    REQUIRE(*trial.incumbent.bound() <= trial.optimum);
    share += real(*trial.incumbent.bound() + 1) / real(trial.optimum + 1) / 500;
  });
  CHECK(share > 0.97);
}

TEST_CASE("the placements left and the path bound keep an optimal schedule") {
  int tried = 0;
  for_small_shops({.preemption = With::never, .precedence = With::never}, 500, [&](Trial& trial) {
    const Shop& shop = trial.shop;
    if (trial.instance.horizon > 500) return;
    Effort brief(trial.incumbent, 200'000);
    PriceAscent prices(shop, trial.incumbent.schedule());
    prices.run(brief, trial.incumbent);
    if (prices.relaxation() == nullptr) return;
    Effort effort(trial.incumbent, 1'000'000'000);
    const auto left =
        placements_left(shop, *prices.relaxation(), trial.optimum + 1, effort).value();
    PathRelaxation paths(shop, left);
    std::vector<double> slope(shop.jobs);
    search::Multipliers ascent(slope, search::Multipliers::Goal::raise,
                               search::Multipliers::Domain::free);
    for (int steps = 0; steps < 150; ++steps) {
      const double bound = paths.solve(ascent.trial(), slope);
      REQUIRE(whole_bound(bound) <= trial.optimum);
      ascent.update(bound, slope, 1.1 * real(trial.optimum) + 1);
    }
    std::vector<bool> placed(shop.jobs);
    const std::vector<double> through = paths.bounds_through(ascent.best());
    for (int at = 0; at < count(left); ++at) {
      if (whole_bound(through[at]) <= trial.optimum)
        placed[shop.windows[left[at].window].job] = true;
    }
    REQUIRE(std::count(placed.begin(), placed.end(), true) == shop.jobs);
    ++tried;
  });
  CHECK(tried > 300);
}

}  // namespace slotwise::testing::bounds_test
