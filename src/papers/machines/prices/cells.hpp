// Chooses a grid whose cells are small where many windows begin and end, at a cost that does not
// depend on the ticks.
#pragma once

#include <vector>

#include "algorithm/time_grid.hpp"

namespace slotwise::machines {

/// What a cut costs: the points at which a job can start, or those anywhere in its window.
enum class Extent { starts, spans };

/// As fine as it can be while that extent, summed over the windows, stays near `budget`. Its last
/// cell begins at the last deadline.
search::TimeGrid cells_for(const Instance& instance, const std::vector<int>& windows, Extent extent,
                           std::int64_t budget);

}  // namespace slotwise::machines
