// Greedy LP-interval (Hall, Schulz, Shmoys and Wein, §4, from constraint (29) on).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm greedy_lp_interval;

}  // namespace slotwise::completion
