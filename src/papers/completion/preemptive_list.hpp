// Preemptively-List-Schedule-by-C̄ (Hall, Schulz, Shmoys and Wein, §3.2).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm preemptive_list;

}  // namespace slotwise::completion
