// Rounding an LP whose size does not depend on the horizon: Bar-Noy, Guha, Naor and Schieber,
// §4.1.2 to §4.1.4.
//
// The slots allow a load of 2 for each machine, the big-slack jobs add 1/n, and each job is used at
// most once. So on one machine the colours' shares add up to at most 3 + 1/n.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm lp_slots;

}  // namespace slotwise::throughput
