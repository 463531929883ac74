// A bound from letting jobs be interrupted, on one machine as fast as all the real ones together.
//
// Each window counts as a job of its own, and the budget is ignored. The pieces of any schedule
// then fit, so none covers more than the most work that this machine can do inside the windows.
// Always running the window that closes first does the most (Glover's rule for convex matchings).
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::coverage {

struct Pooled {
  Value bound = 0;
  /// The windows, by the mean of the times at which they run: a good order for a real schedule.
  std::vector<int> order;
};

/// `windows` are those with a length.
Pooled pool(const Instance& instance, const std::vector<int>& windows);

}  // namespace slotwise::coverage
