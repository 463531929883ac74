// A first schedule in O(n log n), for any goal and any rules.
//
// Time runs forward. Whenever a machine is free, it looks at the first few released jobs by
// priority, and starts one that fits. This happens in three passes: for the jobs with a fixed
// start, then for those that must meet a deadline, and then for the rest. Each pass leaves room for
// those before it.
#pragma once

#include <vector>

#include "search/hints.hpp"
#include "search/plan/losses.hpp"
#include "search/plan/timing.hpp"

namespace slotwise::search {

/// What a job's priority is.
enum class Rule {
  /// When it must start to be on time, with all that must follow it.
  urgency,
  /// What it is worth for the time that it takes.
  density,
  /// Where a relaxation has it, for objectives that value ends. Machines wait for that order.
  relaxation,
};

struct Dispatched {
  std::vector<Run> spans;
  /// They make a schedule: no job that must run is missing, and none ends after a successor's
  /// start.
  bool valid = true;
};

/// For fewest machines, it begins with `machines` and opens another for a job that cannot wait.
Dispatched dispatch(const Losses& losses, const Hints& hints, Rule rule, int machines = 1);

/// The same in one pass for heights, on identical machines and with no other rule.
std::vector<Run> dispatch_stacked(const Losses& losses, const Hints& hints);

/// What dispatching and the local search support.
inline constexpr Features planned_features =
    timed_features | Features{Feature::unrelated,  Feature::heights,  Feature::budget,
                              Feature::precedence, Feature::required, Feature::pinned_starts};

/// There are jobs, and each that must run has a window.
bool can_be_planned(const Instance& instance);

}  // namespace slotwise::search
