// Orders the jobs by their α-points in a preemptive schedule, for every α that matters (Hall,
// Schulz, Shmoys and Wein, end of §2.3, after Chekuri, Motwani, Natarajan and Stein).
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm alpha_points;

}  // namespace slotwise::completion
