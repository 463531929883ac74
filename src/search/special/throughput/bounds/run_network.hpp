// The runs that one machine could make, as arcs between the cells of a time grid.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "algorithm/time_grid.hpp"
#include "search/special/throughput/pools.hpp"

namespace slotwise::throughput {

class RunNetwork {
 public:
  /// What a step needs of a window, side by side for speed.
  struct Terms {
    int job;
    double weight;
    double cost;
  };

  /// Each chosen window of the pool gets an arc from each cell in which it can start, to that of
  /// its earliest end.
  void build(const Pool& pool, const search::TimeGrid& grid, const std::vector<int>& chosen);

  /// Fills `ahead`, and returns the windows on a longest path, which may repeat.
  std::vector<int> longest_path();

  /// The work of one longest path.
  Work size() const { return count(arcs_) + 6 * Work{count(ahead)} + 8 * Work{count(windows)}; }

  std::vector<Terms> windows;
  /// The length of the arcs of each of those, for the caller to set.
  std::vector<double> profit;
  /// Which of them have a run that stays inside one cell, and so has no arc.
  std::vector<int> loose;
  /// The length of the longest path from each cell on.
  std::vector<double> ahead;

 private:
  struct Arc {
    int to;
    /// An index into `windows`.
    int window;
  };

  double through(int arc) const { return profit[arcs_[arc].window] + ahead[arcs_[arc].to]; }

  std::vector<Arc> arcs_;
  /// The first arc from each cell.
  std::vector<int> first_;
};

}  // namespace slotwise::throughput
