// Greedy by new coverage, which takes the place of Naor, Shachnai and Tamir's §4.2.1.
//
// Let G be what greedy has when the first interval overflows the budget. Beyond G, the optimum's
// interval for a job of G adds no more than that job did, and its other intervals add no more per
// cost than the one that overflows. So OPT ≤ 2·G + that interval, and OPT ≤ 2·G with no budget.
// Fixing the optimum's longest interval first pays for the one that overflows.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

extern const Algorithm greedy;

}  // namespace slotwise::coverage
