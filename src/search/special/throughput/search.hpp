// What `auto` and `exact` add to the paper algorithms for this objective.
#pragma once

#include "algorithm/incumbent.hpp"

namespace slotwise::throughput {

/// Improves the schedule and the bound until `incumbent.done()`.
void search(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim);

}  // namespace slotwise::throughput
