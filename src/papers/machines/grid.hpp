// The points of time to which the appendix of Chuzhoy, Guha, Khanna and Naor grows each interval.
#pragma once

#include <algorithm>
#include <vector>

#include "model/types.hpp"

namespace slotwise::machines {

/// With no points, every tick is one. Otherwise the answer must lie among them.
struct Grid {
  /// Increasing.
  std::vector<Time> points;

  Time at_or_after(Time time) const {
    return points.empty() ? time : *std::lower_bound(points.begin(), points.end(), time);
  }
  Time at_or_before(Time time) const {
    return points.empty() ? time : *(std::upper_bound(points.begin(), points.end(), time) - 1);
  }
};

}  // namespace slotwise::machines
