// The interval-indexed LP (Hall, Schulz, Shmoys and Wein, (18) to (22) and (29)): a variable for
// each job, machine and doubling interval in which the job can end there, charged at the interval's
// start. It ignores precedence, and holds for preemptive schedules too.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "papers/completion/intervals/shmoys_tardos.hpp"

namespace slotwise::completion {

/// What the end of an interval limits on a machine: that interval's work, or all the work so far.
enum class Loads { each_interval, cumulative };

struct IntervalSolution {
  /// Bin number `machine × intervals + interval`. Empty after a stop.
  std::vector<BinShare> fractions;
  /// For each fraction.
  std::vector<int> windows;
  Bound bound;
};

IntervalSolution solve_interval_lp(const Instance& instance, const std::vector<bool>& left_out,
                                   Loads loads, Stop& stop);

/// The machines that an assignment need consider: of identical ones, no more than there are jobs.
int machines_in_use(const Instance& instance);
/// The pairs of a job and one of those machines that can run it.
std::int64_t placement_count(const Instance& instance);

std::optional<std::string> interval_lp_obstacle(const Instance& instance, const Settings&);

}  // namespace slotwise::completion
