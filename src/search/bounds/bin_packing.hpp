// How many bins some items need, by dual feasible functions: those of Fekete and Schepers, each
// after Martello and Toth's rounding of the smallest items to nothing and the largest to a full
// bin.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise::bounds {

/// The sizes are in increasing order, and none is above the capacity, which is above 0.
Value bins_needed(const std::vector<Time>& sizes, Time capacity);

}  // namespace slotwise::bounds
