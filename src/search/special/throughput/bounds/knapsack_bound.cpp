#include "search/special/throughput/bounds/knapsack_bound.hpp"

namespace slotwise::throughput {

void bound_by_knapsack(const Pools& pools, const Prices& prices, Work work, Incumbent& incumbent,
                       Effort& effort) {
  const Instance& instance = pools.instance;
  const Work cells = std::min<Work>(work / (3 * count(instance.windows) + 1), 1'000'000);
  if (!instance.shape.budget || cells < 100) return;
  Wide budget = 0;
  for (const Cost each : instance.budgets) budget += each;
  const Wide unit = 1 + budget / cells;

  double time_price = 0;
  std::vector<double> gain(instance.windows.size());
  for (int pool = 0; pool < count(pools.all); ++pool) {
    time_price += pools.room(pool) * prices.time[pool].total();
    const double cost_price = prices.cost[pools.all[pool].account];
    for (int i = 0; i < count(pools.all[pool].windows); ++i) {
      const PoolWindow& window = pools.all[pool].windows[i];
      const double for_time = prices.charge[pool][i] - cost_price * real(window.cost);
      gain[window.index] = std::max(gain[window.index], real(window.weight) - for_time);
    }
  }

  // The most that each amount can buy.
  std::vector<double> best(static_cast<int>(budget / unit) + 1);
  for (const Job& job : instance.jobs) {
    const std::vector<double> without = best;
    for (int index = job.first_window; index < job.end_window(); ++index) {
      const auto cost = static_cast<int>(instance.windows[index].cost / unit);
      for (int amount = cost; amount < count(best); ++amount)
        best[amount] = std::max(best[amount], without[amount - cost] + gain[index]);
      if (!effort.spend(2 * Work{count(best)})) return;
    }
  }
  incumbent.tighten(prices.round(time_price + best.back()), "A knapsack over the budget");
}

}  // namespace slotwise::throughput
