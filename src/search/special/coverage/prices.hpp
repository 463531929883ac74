// The shared prices in whole numbers, so that what the branch and bound sums from them is exact.
//
// Each tick of each machine is worth one `unit`. A part of that, the price of the tick, is counted
// whether it is covered or not. A job that covers it earns the remainder, and pays a price on its
// cost. A job's profit is the most that any of its runs nets, or 0. No schedule is worth more than
// the price of all the time, plus all the profits, plus the price of the whole budget.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/bounds/prices.hpp"

namespace slotwise::coverage {

/// Time in units of 1/`Prices::unit()` ticks.
using Amount = std::int64_t;

/// The price of time along one machine, or along all where they are pooled.
using Curve = search::PriceCurve<Amount>;

/// A pool is a machine, or all of them where they share their prices.
struct Prices {
  Prices(const bounds::Pools& pools, const bounds::Prices& relaxed);

  int unit_bits = 0;
  std::vector<Curve> curves;
  /// For each pool, the price of a unit of cost. Pools that share a budget have the same.
  std::vector<double> cost_prices;
  /// By job.
  std::vector<Amount> profits;

  Amount unit() const { return Amount{1} << unit_bits; }
  int pool_of(int machine) const { return curves.size() > 1 ? machine : 0; }

  /// Rounded down, as `allowance` is rounded up: the charges on any costs that fit a budget sum to
  /// at most its allowance.
  Amount charge(int pool, Cost cost) const {
    return static_cast<Amount>(std::min(cost_prices[pool] * real(cost) * (1 - 0x1p-50), 0x1p61));
  }
  Wide allowance(int pool, Cost budget) const {
    const double amount = cost_prices[pool] * real(budget) * (1 + 0x1p-50);
    return (amount < 0x1p62 ? static_cast<Amount>(amount) : static_cast<Wide>(amount)) + 1;
  }

  /// Rounded down, since covered time is whole, and kept clear of overflow.
  Value in_ticks(Wide amount) const {
    return static_cast<Value>(std::min<Wide>(amount >> unit_bits, Value{1} << 61));
  }
};

}  // namespace slotwise::coverage
