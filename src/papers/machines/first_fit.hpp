// The baseline: jobs by latest possible start, each as early as it can go.
//
// Fixed intervals come in order of start, and a machine is opened only when all the others are
// busy at that instant, so for them it is optimal.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::machines {

extern const Algorithm first_fit;

/// First fit on the jobs of `windows`, a list that is ordered by job and has no length of 0.
std::vector<Run> first_fit_runs(const Instance& instance, const std::vector<int>& windows);

}  // namespace slotwise::machines
