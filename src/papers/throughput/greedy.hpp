// Earliest finish first: Bar-Noy, Guha, Naor and Schieber, §3 (1-GREEDY and k-GREEDY).
//
// Each job of the optimum that greedy misses contains the end of a job that greedy took, and each
// such end lies in one job a machine. So the optimum has at most twice as many jobs.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm greedy;

}  // namespace slotwise::throughput
