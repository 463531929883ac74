// Shares out a time limit, which covers the whole call: reading, solving and answering.
#pragma once

#include "bindings/read_options.hpp"
#include "model/instance.hpp"

namespace slotwise::bindings {

/// In seconds.
struct TimePlan {
  /// What the algorithm gets.
  double solving = 0;
  /// What it would get on a usual machine, which does not depend on the clock.
  double expected = 0;
  /// Kept back for the algorithm to wind up, and to verify, write and hand over the result.
  double answering = 0;
};

/// `reading` is how long the core took to read the instance, which also shows the machine's speed.
TimePlan plan_time(const Options& options, const Instance& instance, double reading);

}  // namespace slotwise::bindings
