// Greedy-Interval, the on-line framework (Hall, Schulz, Shmoys and Wein, §5).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm online_greedy_interval;

/// The first deadline, in the user's units.
double online_unit(const Settings& settings);

}  // namespace slotwise::completion
