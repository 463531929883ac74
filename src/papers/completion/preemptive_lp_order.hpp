// Preemptively-Schedule-by-C̄ (Hall, Schulz, Shmoys and Wein, §2.3).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm preemptive_lp_order;

}  // namespace slotwise::completion
