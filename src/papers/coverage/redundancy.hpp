// Runs that cover no time of their own: Naor, Shachnai and Tamir, §4.1.2.
#pragma once

#include <algorithm>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::coverage {

/// Takes out, one at a time, the runs that cover nothing of their own, and returns their jobs. No
/// instant then lies in more than two runs of a machine.
std::vector<int> drop_redundant(std::vector<Run>& runs);

/// Whether `middle` adds nothing to the runs beside it, given that the ends increase: `reached` is
/// the end of the run before it, and `next` the start of the one after.
inline bool is_redundant(Time reached, const Run& middle, Time next) {
  return next <= std::max(reached, middle.start);
}

}  // namespace slotwise::coverage
