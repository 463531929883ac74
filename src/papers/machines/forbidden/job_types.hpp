// Schedules the jobs of one type: Chuzhoy, Guha, Khanna and Naor, §3.1.1.
//
// From a fractional schedule on k machines, the paper shows that 10k machines are enough for each
// of types 1 to 4, and 20k + 2 for type 5. Each method here takes the fewest with which it works.
#pragma once

#include <vector>

#include "papers/machines/forbidden/partition.hpp"

namespace slotwise::machines {

/// A run for each job. Machines are left to `colour`.
std::vector<Run> schedule_type(const Instance& instance, JobType type,
                               const std::vector<TypedJob>& jobs, const std::vector<Block>& blocks);

}  // namespace slotwise::machines
