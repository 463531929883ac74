// The interval-indexed LP, rounded into doubling intervals (Hall, Schulz, Shmoys and Wein, §4).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm lp_interval;

}  // namespace slotwise::completion
