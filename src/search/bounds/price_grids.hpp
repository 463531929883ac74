// The cells on which the price of time is constant. Closed time has cells of its own. No run is
// rounded to a cell, so a coarse grid loses little, and its size does not depend on the ticks.
#pragma once

#include <vector>

#include "algorithm/time_grid.hpp"
#include "search/bounds/pools.hpp"

namespace slotwise::bounds {

/// One for each pool, on which a window's start passes about `fineness` cells. Cells begin where
/// windows do, if that tells where the machines are crowded.
std::vector<search::TimeGrid> grids_by_windows(const Pools& pools, int fineness);

/// The same grid for each pool: the busy time in cells of this width.
std::vector<search::TimeGrid> even_grids(const Pools& pools, Time width);
/// How long that time is.
Time busy_time(const Pools& pools);

}  // namespace slotwise::bounds
