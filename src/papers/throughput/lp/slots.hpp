// Few enough intervals for an LP, however fine the ticks: Bar-Noy, Guha, Naor and Schieber, §4.1.2.
//
// A job with a big slack (a window of n² lengths) is spread so thinly that all such jobs together
// add a load of 1/n. For the others, dividers cut time into slots so short that no run lies
// strictly inside one. Moving each run of a schedule back to the last divider then gives a load of
// at most 2 at each divider: the run that was there, and the one that started in the slot after it.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/fractions.hpp"

namespace slotwise::throughput {

struct Slots {
  struct Lane {
    int machine = 0;
    std::vector<int> windows;
    std::vector<Time> dividers;
  };

  /// For each job, whether it has a big slack. Such a job is in `spread` and in no lane.
  std::vector<bool> big_slack;
  /// n runs of each such job, with a share of 1/n. No two on a machine overlap.
  std::vector<Fraction> spread;
  /// One for each unrelated machine, or one for all identical ones.
  std::vector<Lane> lanes;
};

/// Nothing, if the LP or the colouring would be too large.
std::optional<Slots> cut_into_slots(const Instance& instance);

/// A run from each divider at which a job that is not placed can start.
std::vector<Run> slot_intervals(const Instance& instance, const Slots& slots,
                                const std::vector<bool>& placed);

}  // namespace slotwise::throughput
