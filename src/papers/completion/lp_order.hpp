// Schedule-by-C̄ from the LP in completion times (Hall, Schulz, Shmoys and Wein, §2.1 and §2.2).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm lp_order;

}  // namespace slotwise::completion
