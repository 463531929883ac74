// Builds an instance with ticks that are fine enough for an algorithm's own times.
#pragma once

#include "algorithm/algorithm.hpp"
#include "model/draft.hpp"

namespace slotwise {

/// As `build`. The on-line framework decides at multiples of its unit, so that is a whole number of
/// ticks too, unless the totals would then be too large.
Instance build_for(const Algorithm& algorithm, const Settings& settings, const Draft& draft);

}  // namespace slotwise
