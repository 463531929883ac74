// Schedule-by-C̄ from the time-indexed LP (Hall, Schulz, Shmoys and Wein, §2.1 and §2.2).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm lp_order_time_indexed;
extern const Algorithm lp_order_time_indexed_as_printed;

}  // namespace slotwise::completion
