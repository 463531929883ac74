// Moore and Hodgson's rule for the most jobs on time.
//
// After each job, those kept are as many of the jobs so far as can be on time, and of all such sets
// they take the least time.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm moore_hodgson;

/// Each window has a length, and a job of its own. Exact where their releases are equal.
std::vector<Run> most_jobs_on_time(const Instance& instance, std::vector<int> by_deadline,
                                   int machine, Trace& trace);

}  // namespace slotwise::throughput
