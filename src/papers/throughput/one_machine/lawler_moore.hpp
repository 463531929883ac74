// Lawler and Moore's dynamic program for the most weight on time.
//
// Where no job is released after another and due before it, any set of jobs that fits does so in
// order of deadline, and a `Frontier` tries all such sets.
#pragma once

#include <functional>
#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm lawler_moore;

struct OnTime {
  /// The best among the windows that the table has reached.
  std::vector<Run> runs;
  bool complete = false;
};

/// Each window has a length, and a job of its own. After each it asks `go_on`, with the size of the
/// table. It also ends early where the table would not fit in memory.
OnTime heaviest_jobs_on_time(const Instance& instance, const std::vector<int>& by_deadline,
                             int machine, const std::function<bool(int)>& go_on, Trace& trace);

}  // namespace slotwise::throughput
