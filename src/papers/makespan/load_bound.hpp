// The bounds on the makespan that Graham's ratios are proven against.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"
#include "papers/completion/tasks.hpp"

namespace slotwise::makespan {

/// The largest of: the mean load of a machine, the longest chain of jobs, and the two of the m + 1
/// longest jobs that must share a machine. The tasks have raised releases.
Bound load_bound(const Instance& instance, const std::vector<completion::Task>& tasks, Trace& trace,
                 int line);

}  // namespace slotwise::makespan
