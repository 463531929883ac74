// A schedule in O(n log n), for instances too large for anything better in the time allowed.
// Whenever a machine has room, it starts the released job with the most weight for its charge, and
// urgency counts a little too. Where windows are very wide, it starts the one that is due first.
// Windows that are charged far more than they earn are left out.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

/// Offers the incumbent its schedule, or as much of it as `effort`, if given, had time for.
void dispatch(const Pools& pools, const Prices& prices, Incumbent& incumbent, Effort* effort);

}  // namespace slotwise::throughput
