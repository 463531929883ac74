// The first matching and the first bound, in O(n log n).
//
// Greedy takes the most weight for the cost first. For the bound, put a price λ on cost and give
// each vertex half of its best edge's w − λc. An edge's two halves are then at least its own, so no
// matching within the budget weighs more than all the halves plus λ times the budget.
#pragma once

#include "algorithm/incumbent.hpp"
#include "search/special/matching/partial_matching.hpp"

namespace slotwise::matching {

/// `partial` is empty, and is left so. Returns λ: the weight per cost at which greedy first runs
/// short of money.
double start_quickly(const Instance& instance, PartialMatching& partial, Incumbent& incumbent);

}  // namespace slotwise::matching
