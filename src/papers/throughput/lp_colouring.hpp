// Rounding the time-indexed LP: Bar-Noy, Guha, Naor and Schieber, §4.1.1, §4.1.3 and §4.1.4.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm lp_colouring;

}  // namespace slotwise::throughput
