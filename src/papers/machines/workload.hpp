// The jobs that the algorithms for fewest machines have to place.
#pragma once

#include <vector>

#include "model/trace.hpp"

namespace slotwise::machines {

/// A job with a window of length 0 takes up no machine, so no algorithm need look at it.
struct Workload {
  /// A run for each such job.
  std::vector<Run> instant;
  /// The windows of all the other jobs, by job.
  std::vector<int> windows;
};

Workload workload_of(const Instance& instance);
void trace_instant_jobs(const Instance& instance, const Workload& workload, Trace& trace, int line);

/// Where each job's windows begin in a list that is ordered by job, and then the list's size.
std::vector<int> job_offsets(const Instance& instance, const std::vector<int>& windows);

/// The runs, which have their machines, together with the jobs of length 0.
Schedule schedule_of(const Workload& workload, std::vector<Run> runs);

}  // namespace slotwise::machines
