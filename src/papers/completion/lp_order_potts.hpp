// Schedule-by-C̄ from Potts's linear-ordering LP (Hall, Schulz, Shmoys and Wein, §2.1).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm lp_order_potts;

}  // namespace slotwise::completion
