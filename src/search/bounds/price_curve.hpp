// A price on time, as the price P(t) of all the ticks before t. It is linear on each cell of a
// grid.
#pragma once

#include <utility>
#include <vector>

#include "algorithm/time_grid.hpp"

namespace slotwise::search {

/// Either it is continuous or all its slopes are 0, so that a window's cheapest run is among those
/// at which `TimeGrid::advance` stops.
template <class Price>
struct PriceCurve {
  PriceCurve() : PriceCurve(TimeGrid()) {}
  explicit PriceCurve(TimeGrid cells)
      : grid(std::move(cells)), level(grid.cells()), slope(grid.cells()) {}

  Price at(Time time, int cell) const {
    return level[cell] + slope[cell] * static_cast<Price>(time - grid.begin(cell));
  }
  Price at(Time time) const { return at(time, grid.cell(time)); }
  Price price_of(const Slide& run) const { return at(run.end(), run.to) - at(run.start, run.from); }
  /// Of a tick from `from` to a later `to`. Time before the grid is free.
  Price mean(Time from, Time to) const {
    const auto until = [&](Time time) { return at(std::max(time, grid.begin(0))); };
    return std::max<Price>(0, until(to) - until(from)) / static_cast<Price>(to - from);
  }
  /// Of all time.
  Price total() const { return level.back(); }

  /// Makes it continuous: sets the levels from the slopes.
  void accumulate() {
    for (int cell = 1; cell < grid.cells(); ++cell) level[cell] = at(grid.begin(cell), cell - 1);
  }

  TimeGrid grid;
  /// At the beginning of each cell, from 0 in the first. The last cell's slope is 0.
  std::vector<Price> level;
  std::vector<Price> slope;
};

}  // namespace slotwise::search
