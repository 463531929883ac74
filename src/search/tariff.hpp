// A price on time, as the price P(t) of all the ticks before t. It is linear on each cell of a
// grid.
#pragma once

#include <utility>
#include <vector>

#include "algorithm/time_grid.hpp"

namespace slotwise::search {

/// Either it is continuous or all its slopes are 0, so that a window's cheapest run is among those
/// at which `TimeGrid::advance` stops.
template <class Money>
struct Tariff {
  explicit Tariff(TimeGrid cells = TimeGrid())
      : grid(std::move(cells)), level(grid.cells()), slope(grid.cells()) {}

  Money at(Time time, int cell) const {
    return level[cell] + slope[cell] * static_cast<Money>(time - grid.begin(cell));
  }
  Money at(Time time) const { return at(time, grid.cell(time)); }
  Money price_of(const Slide& run) const { return at(run.end(), run.to) - at(run.start, run.from); }
  /// Of all time.
  Money total() const { return level.back(); }

  /// Makes it continuous: sets the levels from the slopes.
  void accumulate() {
    for (int cell = 1; cell < grid.cells(); ++cell) level[cell] = at(grid.begin(cell), cell - 1);
  }

  TimeGrid grid;
  /// At the beginning of each cell, from 0 in the first. The last cell's slope is 0.
  std::vector<Money> level;
  std::vector<Money> slope;
};

}  // namespace slotwise::search
