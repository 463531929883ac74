// The first prices, in a pass or two over the windows: all the machines' time, or all the budget,
// is one knapsack, and its price is the weight per size of the job at which it fills up.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

/// Settled, even if time is up.
Prices flat_prices(const Pools& pools);

}  // namespace slotwise::throughput
