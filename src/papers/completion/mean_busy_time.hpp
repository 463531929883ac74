// Schedule-by-C̄ from Dyer and Wolsey's LP, which a preemptive schedule solves in O(n log n)
// (Hall, Schulz, Shmoys and Wein, §2.2).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm mean_busy_time;

}  // namespace slotwise::completion
