// The idea of Chuzhoy, Ostrovsky and Rabani, §2, at practical sizes: one round of cuts, and the
// configuration LP by column generation.
//
// Greedy's G ≤ OPT jobs give at most G/q cuts, and one job of the optimum crosses each. So the LP
// is worth at least (1 − 1/q)·OPT, and rounding keeps 1 − 1/e of that on average.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm block_lp;

}  // namespace slotwise::throughput
