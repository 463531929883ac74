// The least total weighted completion time, by brute force.
#pragma once

#include "model/instance.hpp"

namespace slotwise::testing {

/// For every class. It suits about 8 jobs, or 6 short ones where they may be preempted.
Value completion_optimum(const Instance& instance);

}  // namespace slotwise::testing
