// A solution of the covering LP's dual, in whole numbers so that what it proves is exact.
//
// Each tick of each machine is worth one `unit`. A part of it, the rent, is counted whether the
// tick is covered or not; a job that covers it earns the remainder, and pays a toll on its cost. A
// job's profit is the most that any of its runs nets, or 0. No schedule is worth more than all the
// rent, plus all the profits, plus the toll on the whole budget.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/bounds/price_curve.hpp"

namespace slotwise::coverage {

/// Time in units of 1/`Prices::unit()` ticks.
using Money = std::int64_t;

/// The rent along one machine, or along all where they are pooled.
using RentLine = search::PriceCurve<Money>;

struct Prices {
  int unit_bits = 0;
  std::vector<RentLine> lines;
  /// For each line, the money for a tick of cost. Lines that share a budget have the same.
  std::vector<double> tolls;
  /// By job.
  std::vector<Money> profits;

  Money unit() const { return Money{1} << unit_bits; }
  int line_of(int machine) const { return lines.size() > 1 ? machine : 0; }

  /// Rounded down, as `allowance` is rounded up: the charges on any costs that fit a budget sum to
  /// at most its allowance.
  Money charge(int line, Cost cost) const {
    return static_cast<Money>(std::min(tolls[line] * real(cost) * (1 - 0x1p-50), 0x1p61));
  }
  Wide allowance(int line, Cost budget) const {
    const double amount = tolls[line] * real(budget) * (1 + 0x1p-50);
    return (amount < 0x1p62 ? static_cast<Money>(amount) : static_cast<Wide>(amount)) + 1;
  }

  /// Rounded down, since covered time is whole, and kept clear of overflow.
  Value in_ticks(Wide money) const {
    return static_cast<Value>(std::min<Wide>(money >> unit_bits, Value{1} << 61));
  }
};

}  // namespace slotwise::coverage
