// Weighted interval scheduling by dynamic programming: Kleinberg and Tardos, §6.1.
//
// The best choice among the first j intervals by end either lacks the jth, or has it and otherwise
// only intervals that end by its start. Those are a prefix too.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm interval_dp;

/// The heaviest set of these windows, each run at its release, of which no two overlap. Each window
/// has a length, and a job of its own.
std::vector<Run> heaviest_disjoint_intervals(const Instance& instance,
                                             const std::vector<int>& windows, int machine,
                                             Trace& trace);

}  // namespace slotwise::throughput
