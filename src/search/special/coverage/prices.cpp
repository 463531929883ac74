#include "search/special/coverage/prices.hpp"

namespace slotwise::coverage {

Prices::Prices(const bounds::Pools& pools, const bounds::Prices& relaxed)
    : profits(pools.instance.jobs.size()) {
  const Time horizon = pools.instance.horizon;
  while (unit_bits < 24 && (horizon >> (59 - unit_bits)) == 0) ++unit_bits;
  for (int pool = 0; pool < count(pools.all); ++pool) {
    const bounds::PriceCurve& real_prices = relaxed.time[pool];
    Curve& curve = curves.emplace_back(real_prices.grid);
    for (int cell = 0; cell < curve.grid.last(); ++cell)
      curve.slope[cell] =
          static_cast<Amount>(std::min(1.0, real_prices.slope[cell]) * real(unit()));
    curve.accumulate();
    const double cost_price = std::min(relaxed.cost[pools.all[pool].account], real(horizon));
    cost_prices.push_back(cost_price * real(unit()));
    for (const Window& window : pools.all[pool].windows) {
      const Amount gross = (window.length.get() << unit_bits) - charge(pool, window.cost);
      Amount& profit = profits[window.job];
      search::Slide run = curve.grid.slide(window);
      do {
        profit = std::max(profit, gross - curve.price_of(run));
      } while (profit < gross && curve.grid.advance(run));
    }
  }
}

}  // namespace slotwise::coverage
