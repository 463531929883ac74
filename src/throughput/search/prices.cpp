#include "throughput/search/prices.hpp"

#include <limits>

namespace slotwise::throughput {

Prices::Prices(const Pools& pools)
    : time(pools.all.size()),
      cost(pools.budgets.size()),
      best_run(pools.instance.jobs.size()),
      charge(pools.all.size()) {}

bool Prices::settle(const Pools& pools, Effort& effort) {
  const Instance& instance = pools.instance;
  job.assign(instance.jobs.size(), 0);
  total = 0;
  for (int pool = 0; pool < count(pools.all); ++pool) {
    const Tariff& tariff = time[pool];
    const double cost_price = cost[pools.all[pool].account];
    charge[pool].clear();
    for (const int index : pools.all[pool].windows) {
      const Window& window = instance.windows[index];
      double least = std::numeric_limits<double>::infinity();
      Time cheapest = 0;
      Work steps = 3;
      tariff.grid.for_each_start(window, [&](Time start, int from, int to) {
        const double price = tariff.at(start + window.length, to) - tariff.at(start, from);
        cheapest = price < least ? start : cheapest;
        least = std::min(least, price);
        ++steps;
      });
      const double charged = real(pools.need(window)) * least + cost_price * real(window.cost);
      charge[pool].push_back(charged);
      if (real(window.weight) - charged > job[window.job]) {
        job[window.job] = real(window.weight) - charged;
        best_run[window.job] = run_at(instance, index, pool, cheapest);
      }
      if (effort.over(5 * steps)) return false;
    }
    total += pools.room(pool) * tariff.level.back();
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
