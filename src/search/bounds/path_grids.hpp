// The cells on which paths run. A run's start and end are rounded down to them, so they should be
// narrow, and their width should divide the lengths.
#pragma once

#include "algorithm/speed.hpp"
#include "algorithm/time_grid.hpp"
#include "search/bounds/pools.hpp"

namespace slotwise::bounds {

/// How large the networks of some pools are.
class NetworkSize {
 public:
  /// A cell costs as much as `per_cell` arcs. Cells are at most this share of the mean length.
  NetworkSize(const Pools& pools, double per_cell, double widest_share);

  /// The narrowest cells at which a step takes about this work, or else the widest.
  Time width_for(Work step) const;
  /// Of a step on those.
  Work least_step() const;
  /// Whether they fit in memory.
  bool fits() const;

 private:
  const Instance& instance_;
  double windows_;
  /// With cells of one tick.
  double arcs_ = 0;
  double widest_ = 1;
};

/// Cells begin where runs can end: at steps of `width` and, unless that would crowd the other
/// windows, at the ends of those with little slack. With `starts`, also where runs can start.
search::TimeGrid path_grid(const Pools& pools, const Pool& pool, Time width, bool starts);

}  // namespace slotwise::bounds
