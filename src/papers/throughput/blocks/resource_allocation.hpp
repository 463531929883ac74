// Jobs with heights: Chuzhoy, Ostrovsky and Rabani, the last part of §2.
//
// Large jobs (at least δ of the capacity) go through the configuration LP, with blocks z times as
// long where z of them can run at once: 1 − 1/e of their optimum in the limit. Small jobs go
// through the rounding of Calinescu, Chakrabarti, Karloff and Rabani: all of theirs in the limit.
// The better schedule then has (e − 1)/(2e − 1) of the whole optimum.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm resource_allocation;

}  // namespace slotwise::throughput
