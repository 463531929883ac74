// The schedules and bounds that cost O(n log n), which the search starts from.
#pragma once

#include "algorithm/incumbent.hpp"
#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

/// Leaves a schedule and a bound even if time is up.
void start_quickly(const Shop& shop, Incumbent& incumbent);

}  // namespace slotwise::completion::anytime
