// The two-phase algorithm as Chuzhoy, Ostrovsky and Rabani give it in §2, with their k = ⌈6/ε⌉ as a
// parameter.
//
// Phase one cuts time into blocks and settles the crowded ones, for a loss of at most 6/k of the
// optimum. Phase two rounds the configuration LP of the others.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm two_phase;

}  // namespace slotwise::throughput
