// The LP of Bar-Noy, Guha, Naor and Schieber, §4.1: a fraction for each interval, at most 1 in all
// for each job, and at most the capacity at any time on each machine.
//
// The times are the steps of a `TimeNetwork`. Few intervals matter, so columns are generated: first
// those that a cheap Lagrangian estimate uses, then those that the duals ask for.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/fractions.hpp"
#include "support/stop.hpp"

namespace slotwise::throughput {

struct FractionalSchedule {
  /// After a stop, the best so far.
  std::vector<Fraction> fractions;
  /// A proven limit on the LP's value, which it equals unless there was a stop.
  std::optional<double> bound;
};

/// For identical machines, put all the intervals on one machine whose capacity is their number.
FractionalSchedule solve_interval_lp(const Instance& instance, const std::vector<Run>& intervals,
                                     int capacity, Stop& stop);

}  // namespace slotwise::throughput
