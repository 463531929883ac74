// The LP in completion times where there is no precedence (Hall, Schulz, Shmoys and Wein, §2.2 and
// §3.1). Constraints (2) and (15) then define a supermodular polyhedron in the variables p C, so
// the greedy method solves it: by Smith's ratio, each job gets the least C̄ that the earlier allow.
#pragma once

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// O(n²), in whole numbers until the last division.
Relaxation solve_by_greedy_method(const Instance& instance, const std::vector<Task>& tasks,
                                  Context& context);

}  // namespace slotwise::completion
