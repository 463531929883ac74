// The greedy sweep: Naor, Shachnai and Tamir, §4.1.2 and §5.
//
// The windows of a job that is left out end up covered, so the optimum gains only by moving the
// jobs that were taken. No instant lies in more than two of those, which gives 3. With one window
// for each job on one machine, only jobs that overlap no earlier one can gain, which gives 2.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

extern const Algorithm sweep;

/// Sweeps with these windows alone, on one machine or on all, in silence and whatever the cost.
std::vector<Run> sweep_over(const Instance& instance, std::vector<int> windows, int machine,
                            Stop& stop);

}  // namespace slotwise::coverage
