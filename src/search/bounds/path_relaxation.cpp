#include "search/bounds/path_relaxation.hpp"

#include <cmath>

#include "algorithm/totals.hpp"
#include "search/bounds/certainty.hpp"

namespace slotwise::bounds {

PathRelaxation::PathRelaxation(const Pools& relaxed,
                               std::vector<std::unique_ptr<MachinePaths>> each)
    : pools(relaxed),
      paths(std::move(each)),
      floors(pools.instance.jobs.size() + pools.budgets.size()),
      work(10 * Work{count(floors)}),
      uses(floors.size()),
      loose_profits(pools.instance.jobs.size()) {
  const Instance& instance = pools.instance;
  if (instance.objective == Objective::throughput) most_gain_ = real(total_weight(instance));
  for (int job = 0; job < count(instance.jobs); ++job)
    floors[job] = instance.must_run(job) ? -HUGE_VAL : 0;
  for (const std::unique_ptr<MachinePaths>& own : paths) {
    work += 50 + own->work;
    for (const MachinePaths::Terms& run : own->loose) {
      if (!instance.shape.budget) floors[run.job] = std::max(floors[run.job], run.gain);
    }
  }
}

Balance PathRelaxation::solve(std::span<const double> multipliers) {
  const int jobs = count(loose_profits);
  std::fill(uses.begin(), uses.end(), 0);
  std::fill(loose_profits.begin(), loose_profits.end(), 0);
  taken.clear();
  Balance balance;
  std::vector<int> path;
  for (int pool = 0; pool < count(paths); ++pool) {
    MachinePaths& own = *paths[pool];
    const int account = jobs + pools.all[pool].account;
    const auto profit = [&](const MachinePaths::Terms& run) {
      return run.gain - multipliers[run.job] - multipliers[account] * run.cost;
    };
    const auto use = [&](const MachinePaths::Terms& run, int times) {
      uses[run.job] += times;
      uses[account] += times * run.cost;
      taken.emplace_back(run.index, times);
    };
    for (const MachinePaths::Terms& run : own.loose) {
      if (profit(run) <= loose_profits[run.job]) continue;
      if (loose_profits[run.job] == 0) use(run, 1);
      loose_profits[run.job] = profit(run);
    }
    std::transform(own.windows.begin(), own.windows.end(), own.profit.begin(), profit);
    path.clear();
    balance.supply += pools.all[pool].machines * own.best(path);
    for (const int window : path) use(own.windows[window], pools.all[pool].machines);
  }
  for (int account = 0; account < count(pools.budgets); ++account)
    balance.supply += multipliers[jobs + account] * pools.budgets[account];
  double magnitude = most_gain_ + balance.supply;
  for (int job = 0; job < jobs; ++job) {
    balance.demand -= multipliers[job] + loose_profits[job];
    magnitude += std::abs(multipliers[job]) + loose_profits[job];
  }
  // Rounding keeps order, so only the sums along a real schedule's paths can mislead.
  balance.error = rounding_error(pools.instance, magnitude);
  return balance;
}

std::optional<RestBound> PathRelaxation::rest_bound(std::span<const double> multipliers,
                                                    const Balance& balance) const {
  std::vector<RestBound::Ahead> ahead;
  for (const std::unique_ptr<MachinePaths>& own : paths) {
    std::optional<RestBound::Ahead> found = own->ahead();
    if (!found) return std::nullopt;
    ahead.push_back(std::move(*found));
  }
  std::vector<double> job = loose_profits;
  for (int each = 0; each < count(job); ++each) job[each] += multipliers[each];
  return RestBound(pools, balance, job, {multipliers.begin() + count(job), multipliers.end()},
                   std::move(ahead));
}

}  // namespace slotwise::bounds
