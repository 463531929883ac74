// The most that one machine can earn, if each run earns its window's profit and a job may run more
// than once. There are three ways to find it, each of which forbids some of the repeats.
//
// Where ticks are fine, time moves in cells and every start and end is rounded down, which only
// helps the machine. A run that then takes no time is loose: it is left to the caller.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "search/bounds/rest_bound.hpp"

namespace slotwise::bounds {

class MachinePaths {
 public:
  /// What a step needs of a window, side by side for speed.
  struct Terms {
    int job;
    /// Into `Instance::windows`.
    int index;
    double gain;
    double cost;
  };

  virtual ~MachinePaths() = default;

  /// Returns the earnings of a best path, and adds its windows, which may repeat, to `path`.
  virtual double best(std::vector<int>& path) = 0;
  /// What the last `best` found for every time, if it did.
  virtual std::optional<RestBound::Ahead> ahead() const { return std::nullopt; }

  std::vector<Terms> windows;
  /// For each of those, for the caller to set.
  std::vector<double> profit;
  /// With the gain of the window's first loose run.
  std::vector<Terms> loose;
  /// Of one `best`.
  Work work = 0;

 protected:
  void add(const PoolWindow& window) {
    windows.push_back({window.job, window.index, window.gain, real(window.cost)});
    profit.push_back(0);
  }
};

/// The runs as arcs between cells. `best` is a longest path.
class RunNetwork : public MachinePaths {
 public:
  /// Each chosen window of the pool gets an arc from each cell in which it can start, to that of
  /// its earliest end. With `delays`, an arc also knows what its start loses.
  RunNetwork(const Pool& pool, const std::vector<int>& chosen, search::TimeGrid cells, bool delays);

  /// Only without delays.
  double best(std::vector<int>& path) override;

  const search::TimeGrid grid;
  /// The length of the longest path from each cell on.
  std::vector<double> longest;

 protected:
  struct Arc {
    int to;
    /// An index into `windows`.
    int window;
  };

  double length(int arc) const { return profit[arcs[arc].window] - delay[arc]; }

  std::vector<Arc> arcs;
  std::vector<double> delay;
  /// The first arc from each cell.
  std::vector<int> first;
};

/// No job follows itself.
std::unique_ptr<MachinePaths> paths_without_repeats(const Pool& pool, search::TimeGrid grid);

/// The least time from a job of each kind to one of each, row by row, whatever runs between. A last
/// row leads from time 0. A kind with one job cannot follow itself.
std::vector<Time> shortest_changeovers(const Pools& pools);
/// The kind of the last job is part of the state. The pools must have no leads.
std::unique_ptr<MachinePaths> paths_by_kind(const Instance& instance, const Pool& pool,
                                            search::TimeGrid grid,
                                            const std::vector<Time>& changeovers);

/// Whether losses are constant and no window lies strictly inside another. Any jobs that fit then
/// fit in order of deadline.
bool has_one_order(const Pools& pools, const Pool& pool);
/// For such a pool, Lawler and Moore's dynamic program uses each window at most once. With a common
/// window it is a knapsack.
std::unique_ptr<MachinePaths> paths_in_order(const Pool& pool, Time width);

}  // namespace slotwise::bounds
