// Graham's list scheduling, with the list as given and with the longest job first.
//
// Go back from the job that ends last, each time to the predecessor that ends last. Whenever no job
// of that chain runs, all m machines are busy. So the makespan is at most (work − chain)/m + chain,
// and both work/m and the chain are at most the optimum.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::makespan {

extern const Algorithm list_scheduling;
extern const Algorithm longest_processing_time;

}  // namespace slotwise::makespan
