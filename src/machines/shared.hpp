// What the algorithms for fewest machines have in common. They choose when each job runs; the
// machines then follow, since intervals need just as many as overlap at one instant.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"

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

/// Sorts runs of some length by start, and puts each on the first machine that is free, counting
/// from `first`. Returns how many machines that takes, which is the fewest possible.
int colour(std::vector<Run>& runs, int first = 0);

/// The runs, which have their machines, together with the jobs of length 0.
Schedule schedule_of(const Workload& workload, std::vector<Run> runs);

/// Part of a job in a fractional schedule.
struct Share {
  Run run;
  double share = 1;
};

/// Spreads the shares over lanes of height 1, to be drawn.
std::vector<Piece> stacked(std::vector<Share> shares);

void sort_distinct(std::vector<Time>& times);

/// For a denominator above 0, and a numerator that is not negative.
constexpr Value divide_up(Wide numerator, Wide denominator) {
  return static_cast<Value>((numerator + denominator - 1) / denominator);
}

}  // namespace slotwise::machines
