// Algorithm ADMISSION: Bar-Noy, Guha, Naor and Schieber, §4.2.
//
// Intervals are scanned by increasing end. One is accepted if it overlaps nothing accepted, or if
// it weighs more than β = 1 + √2 times what it overlaps, which it then preempts. The weight that an
// interval overlaps only falls when its start passes the end of an accepted one, so a job is tried
// at its release and at those ends, and never at every start time.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm admission;

}  // namespace slotwise::throughput
