// Simulated annealing by ejection chains.
//
// A move puts a job into one of its windows and takes out the jobs in its way, or those that the
// budget can no longer pay for. Each of those then takes its best opening, if that is a gain, and
// may push out others in turn. The prices guide it twice: windows with little loss are tried most,
// and a run counts for its weight less a share of its charge, so that freeing valuable time or
// budget counts as a gain before anything uses it.
#pragma once

#include "throughput/search/bounds/prices.hpp"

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
