// Lenstra, Shmoys and Tardos's 2-approximation for the makespan on unrelated machines.
//
// The least T whose LP has a solution is at most the optimum. Rounding adds to each machine at most
// the length of one job that had a share there, which is at most T.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::makespan {

extern const Algorithm lp_assignment;

}  // namespace slotwise::makespan
