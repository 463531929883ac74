// The best prices so far, which all the specialists for throughput use.
#pragma once

#include "search/method.hpp"
#include "search/special/throughput/bounds/flat_prices.hpp"

namespace slotwise::throughput {

struct SharedPrices {
  explicit SharedPrices(search::Search& search)
      : pools(search.instance), prices(flat_prices(pools)) {}

  Pools pools;
  Prices prices;
  /// How often a relaxation has worked on them.
  int rounds = 0;
};

/// Annealing from nothing would not catch up with the schedules that take one pass.
inline bool is_large(const Instance& instance) { return count(instance.jobs) > 5000; }

}  // namespace slotwise::throughput
