// The intervals of some windows, written out: the variables of a time-indexed LP.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

/// Each window in turn, on each of its lanes, at every `step` ticks from its release. A window of
/// length 0 has one start.
std::vector<Run> list_intervals(const Instance& instance, const std::vector<int>& windows,
                                int lanes, Time step);

/// How many that would be. Ask first.
double count_intervals(const Instance& instance, const std::vector<int>& windows, int lanes,
                       Time step);

}  // namespace slotwise
