// Each bound on its own, since in a whole run the exact methods would hide a wrong one.
#include <doctest/doctest.h>

#include <algorithm>

#include "search/bounds/mean_busy_time.hpp"
#include "search/bounds/price_grids.hpp"
#include "search/bounds/time_relaxation.hpp"
#include "search/special/completion/proofs/smith_paths.hpp"
#include "special-completion/small_problems.hpp"

namespace slotwise::testing::bounds_test {

using namespace slotwise::completion::anytime;

TEST_CASE("the pooled bound holds, whatever the passes") {
  double share = 0;
  for_small_problems({}, 1000, [&](Trial& trial) {
    const bounds::HeadsAndTails jobs(trial.instance);
    const bounds::PooledMachine pooled =
        pool_machines(trial.instance, jobs, bounds::Rates(trial.search).rates, 0);
    const auto bound = [&](int passes) {
      return mean_busy_times(trial.instance, jobs, pooled, passes).bound;
    };
    for (const int passes : {0, 1, 20}) REQUIRE(bound(passes) <= trial.optimum);
    share += real(bound(20) + 1) / real(trial.optimum + 1) / 1000;
  });
  CHECK(share > 0.75);
}

TEST_CASE("the price bound holds on any grid, and comes close") {
  double share = 0;
  for_small_problems({}, 500, [&](Trial& trial) {
    const bounds::Pools& pools = trial.search.shared<bounds::BestPrices>().pools();
    Effort effort(trial.incumbent);
    const Time width = 1 + busy_time(pools) / (1 + trial.context.random.below(20));
    bounds::TimeRelaxation relaxation(pools, even_grids(pools, width),
                                      bounds::Links(trial.instance, trial.problem.topological,
                                                    std::vector<Time>(trial.problem.jobs)));
    search::Multipliers ascent(std::vector<double>(relaxation.size()),
                               search::Multipliers::Goal::raise, relaxation.scales());
    const bounds::Prices& prices = relaxation.prices;
    // The target is too high, which drives the bound past the optimum if it can go there.
    for (int steps = 0; steps < 60; ++steps) {
      REQUIRE(relaxation.solve(ascent.trial(), effort));
      REQUIRE(pools.base - prices.round(prices.total()) <= trial.optimum);
      ascent.update(-prices.total(), relaxation.slope(1),
                    1.2 * real(trial.optimum - pools.base) + 1);
    }

    trial.priced(600'000);
    REQUIRE(*trial.incumbent.bound() <= trial.optimum);
    share += real(*trial.incumbent.bound() + 1) / real(trial.optimum + 1) / 500;
  });
  CHECK(share > 0.97);
}

TEST_CASE("the placements left and the path bound keep an optimal schedule") {
  int tried = 0;
  for_small_problems(
      {.preemption = With::never, .precedence = With::never}, 500, [&](Trial& trial) {
        const Problem& problem = trial.problem;
        if (trial.instance.horizon > 500) return;
        const bounds::BestPrices* const prices = trial.priced(200'000);
        if (prices == nullptr) return;
        Effort effort(trial.incumbent, 1'000'000'000);
        const auto left = placements_left(problem, *prices, trial.optimum + 1, effort).value();
        SmithPaths paths(problem, left);
        std::vector<double> slope(problem.jobs);
        search::Multipliers ascent(slope, search::Multipliers::Goal::raise,
                                   search::Multipliers::Domain::free);
        for (int steps = 0; steps < 150; ++steps) {
          const double bound = paths.solve(ascent.trial(), slope);
          REQUIRE(whole_bound(bound) <= trial.optimum);
          ascent.update(bound, slope, 1.1 * real(trial.optimum) + 1);
        }
        std::vector<bool> placed(problem.jobs);
        const std::vector<double> through = paths.bounds_through(ascent.best());
        for (int at = 0; at < count(left); ++at) {
          if (whole_bound(through[at]) <= trial.optimum)
            placed[problem.windows[left[at].window].job] = true;
        }
        REQUIRE(std::count(placed.begin(), placed.end(), true) == problem.jobs);
        ++tried;
      });
  CHECK(tried > 300);
}

}  // namespace slotwise::testing::bounds_test
