#include "search/special/throughput/bounds/prices.hpp"

#include <limits>

namespace slotwise::throughput {

Prices::Prices(const Pools& pools)
    : time(pools.all.size()),
      cost(pools.budgets.size()),
      charge(pools.all.size()),
      start(pools.all.size()) {}

bool Prices::settle(const Pools& pools, Effort* effort) {
  const Instance& instance = pools.instance;
  job.assign(instance.jobs.size(), 0);
  total = 0;
  for (int pool = 0; pool < count(pools.all); ++pool) {
    const Tariff& tariff = time[pool];
    const double cost_price = cost[pools.all[pool].account];
    charge[pool].clear();
    start[pool].clear();
    for (const PoolWindow& window : pools.all[pool].windows) {
      double least = std::numeric_limits<double>::infinity();
      Time cheapest = 0;
      Work steps = 3;
      search::Slide run = tariff.grid.slide(window);
      do {
        const double price = tariff.price_of(run);
        cheapest = price < least ? run.start : cheapest;
        least = std::min(least, price);
        ++steps;
      } while (tariff.grid.advance(run));
      const double charged = real(window.need) * least + cost_price * real(window.cost);
      charge[pool].push_back(charged);
      start[pool].push_back(cheapest);
      job[window.job] = std::max(job[window.job], real(window.weight) - charged);
      if (effort != nullptr && !effort->spend(5 * steps)) return false;
    }
    total += pools.room(pool) * tariff.total();
  }
  for (const double gain : job) total += gain;
  for (int account = 0; account < count(cost); ++account)
    total += cost[account] * pools.budgets[account];
  // No term is larger than the total, and each job, window and machine adds only a few.
  const int terms = count(instance.jobs) + count(instance.windows) + instance.machines;
  error = 16 * std::numeric_limits<double>::epsilon() * total * terms;
  return true;
}

Value Prices::round(double sum) const {
  return Bound::from_real(Objective::throughput, sum + error).whole;
}

}  // namespace slotwise::throughput
