// Simulated annealing by ejection chains. The prices guide it twice: windows with little loss are
// tried most, and a run counts for its weight less a share of its charge, which falls as it cools.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

struct AnnealingPlan {
  Work work = 0;
  /// Scales the first temperature.
  double heat = 1;
  /// Start from a greedy schedule by weight per charge, and not from the incumbent.
  bool afresh = false;
};

/// Offers the incumbent its best schedule, and returns that one's value.
Value anneal(const Pools& pools, const Prices& prices, const AnnealingPlan& plan, Random& random,
             Incumbent& incumbent, Effort& effort);

}  // namespace slotwise::throughput
