// The appendix of Chuzhoy, Guha, Khanna and Naor: polynomially many intervals for long windows.
//
// Earliest finish first fills one machine. Every interval of a job that it leaves then holds the
// end of a job that it took, so growing the intervals to the nearest points at most doubles the
// number that overlap.
#pragma once

#include <vector>

#include "model/schedule.hpp"
#include "papers/machines/grid.hpp"

namespace slotwise::machines {

struct Discretisation {
  /// The jobs of the one machine.
  std::vector<Run> taken;
  /// The windows of the others.
  std::vector<int> left;
  /// The ends of both.
  Grid grid;
};

/// Whether the windows have so many starts that the grid is worth its factor.
bool has_long_windows(const Instance& instance, const std::vector<int>& windows);

/// One window for each job, of some length.
Discretisation discretise(const Instance& instance, std::vector<int> windows);

}  // namespace slotwise::machines
