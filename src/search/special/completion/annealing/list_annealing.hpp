// Simulated annealing on one list of all the jobs, for precedence and for preemption. A move takes
// a job up or down the list, dragging along whatever must stay on that side of it, or gives it
// another window.
#pragma once

#include "algorithm/effort.hpp"
#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

/// Spends the effort, and offers the best schedule met. See `cooling_for` for `heat`.
void anneal_list(const Shop& shop, const Schedule& start, double heat, Random& random,
                 Effort& effort, Incumbent& incumbent);

}  // namespace slotwise::completion::anytime
