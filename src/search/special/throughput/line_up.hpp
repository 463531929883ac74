// A good schedule in linear time, for large instances with a few machines and no heights.
//
// The machines are filled one after another. Each meets its windows in the order of their middles,
// and a `Frontier` of a few pairs chooses among them, a batch at a time. A window's profit is its
// weight, less the price of its cost, less a share of what its job could gain later instead.
#pragma once

#include "search/special/throughput/prices.hpp"

namespace slotwise::throughput {

/// Offers the incumbent its schedule. It does nothing on an instance that it does not suit.
void line_up(const Pools& pools, const Prices& prices, Incumbent& incumbent, Effort& effort);

}  // namespace slotwise::throughput
