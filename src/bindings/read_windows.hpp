// Turns every way of saying where a job can run into a list of windows.
#pragma once

#include <array>

#include "bindings/read_job.hpp"

namespace slotwise::bindings {

/// A release, a deadline, a length, a weight and a cost. Each is missing, a value for all machines,
/// or a list with one for each.
using Timing = std::array<const Json*, 5>;

void read_windows(const Timing& timing, const Json* intervals, const Json* windows, DraftJob& job,
                  const Place& place, JobContext& context);

}  // namespace slotwise::bindings
