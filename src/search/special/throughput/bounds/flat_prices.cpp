#include "search/special/throughput/bounds/flat_prices.hpp"

namespace slotwise::throughput {
namespace {

/// Judged from a sample of the jobs, each in its best window. It is 0 if they all fit.
template <class Size>
double critical_price(const Instance& instance, double room, Size size_of) {
  const int stride = 1 + count(instance.jobs) / 4000;
  std::vector<std::pair<double, double>> offers;
  for (int job = 0; job < count(instance.jobs); job += stride) {
    std::pair<double, double> best;
    for (const Window& window : instance.windows_of(job)) {
      const double size = size_of(window);
      if (size > 0) best = std::max(best, {real(window.weight) / size, size * stride});
    }
    offers.push_back(best);
  }
  std::sort(offers.rbegin(), offers.rend());
  for (const auto& [price, size] : offers) {
    room -= size;
    if (room < 0) return price;
  }
  return 0;
}

}  // namespace

Prices flat_prices(const Pools& pools) {
  const Instance& instance = pools.instance;
  const double horizon = real(instance.horizon);
  const double rate = critical_price(
      instance, real(pools.capacity) * instance.machines * horizon,
      [&](const Window& window) { return real(pools.need(window)) * real(window.length); });
  Prices by_time(pools);
  Tariff tariff(search::TimeGrid({instance.horizon}));
  if (instance.horizon > 0) {
    tariff.slope[0] = rate;
    tariff.level[1] = rate * horizon;
  }
  by_time.time.assign(pools.all.size(), tariff);
  by_time.settle(pools, nullptr);
  if (!instance.shape.budget) return by_time;

  double budget = 0;
  for (const double each : pools.budgets) budget += each;
  Prices by_cost(pools);
  by_cost.cost.assign(
      pools.budgets.size(),
      critical_price(instance, budget, [](const Window& window) { return real(window.cost); }));
  by_cost.settle(pools, nullptr);
  return std::move(by_cost.total < by_time.total ? by_cost : by_time);
}

}  // namespace slotwise::throughput
