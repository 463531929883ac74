// Simulated annealing on each machine's sequence, for jobs without precedence or preemption. A move
// takes a job elsewhere, swaps two jobs, or swaps the tails of two identical machines.
//
// A move is priced by running the changed stretch and following the shift behind it until idle time
// absorbs it, or until the last release has passed: from there, all the rest shifts alike.
#pragma once

#include "algorithm/effort.hpp"
#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

/// Spends the effort, and offers the best schedule met. See `cooling_for` for `heat`.
void anneal_lanes(const Shop& shop, const Schedule& start, double heat, Random& random,
                  Effort& effort, Incumbent& incumbent);

}  // namespace slotwise::completion::anytime
