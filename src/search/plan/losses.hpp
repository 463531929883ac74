// The instance's goal behind plain functions, so that the local search is compiled once and not
// once for each goal.
#pragma once

#include <vector>

#include "goals/goals.hpp"
#include "model/schedule.hpp"

namespace slotwise::search {

struct Losses {
  explicit Losses(const Instance& instance);

  /// What a further tick costs a job that ends then.
  Value slope(const Window& window, Time end) const {
    return of_job(window, end + 1) - of_job(window, end);
  }
  /// Of a schedule, given as one run for each job. For fewest machines it is their number.
  Value of_runs(const std::vector<Run>& runs) const;

  const Instance& instance;
  Value (*of_job)(const Window&, Time end) = nullptr;
  /// Only where the largest loss counts.
  Time (*last_end)(const Window&, Value loss) = nullptr;
  /// The loss is a sum that depends on when the jobs end.
  bool sums_ends = false;
  bool counts_machines = false;
};

}  // namespace slotwise::search
