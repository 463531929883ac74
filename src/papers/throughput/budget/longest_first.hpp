// Longest job first, for a budget that counts jobs: Naor, Shachnai and Tamir, §3.1 (A₁ and A₂).
//
// A chosen job of length p shuts out jobs no longer than itself: one at each end, and at most p in
// between. That is 3p of the optimum, and 4p if the optimum runs the job itself somewhere else.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm longest_first;

}  // namespace slotwise::throughput
