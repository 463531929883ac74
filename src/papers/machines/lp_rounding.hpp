// Randomised rounding of LP1: Chuzhoy, Guha, Khanna and Naor, §2, after Raghavan and Thompson.
//
// Each job draws one interval, with the LP's shares as probabilities. The expected number of jobs
// at any instant is at most z, and a Chernoff bound limits the largest.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::machines {

extern const Algorithm lp_rounding;

}  // namespace slotwise::machines
