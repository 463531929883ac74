// The grid on which the path relaxation runs. A run's start and end are rounded down to it, so
// cells should be narrow, and their width should divide the lengths.
#pragma once

#include <optional>

#include "algorithm/effort.hpp"
#include "algorithm/time_grid.hpp"
#include "search/special/throughput/pools.hpp"

namespace slotwise::throughput {

/// The least work in which the path relaxation is of use. Nothing where no grid that is fine enough
/// fits in memory.
std::optional<Work> least_path_work(const Pools& pools);

/// Narrower with more work.
Time path_cell_width(const Pools& pools, Work work);

/// Cells begin where runs can end: at the multiples of `width` and, unless that would crowd the
/// other windows, at the ends of those with little slack.
search::TimeGrid path_grid(const Pool& pool, Time width);

}  // namespace slotwise::throughput
