// Interval-Schedule-by-C̄ (Hall, Schulz, Shmoys and Wein, §3.3).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm interval_schedule;

}  // namespace slotwise::completion
