// Simulated annealing on the order of the jobs.
//
// The budget is never overdrawn. Cost also bears a price, which is steered so that a little of the
// budget stays free: that lets a poor purchase be traded for a better one in two separate moves.
#pragma once

#include "algorithm/effort.hpp"
#include "search/special/coverage/prices.hpp"

namespace slotwise::coverage {

/// Starts from the incumbent's schedule, and offers it the best that it meets while the effort
/// lasts. `windows` are those with a length, in order of time.
void anneal(const Instance& instance, Random& random, Incumbent& incumbent,
            const std::vector<int>& windows, const Prices& prices, Effort& effort);

}  // namespace slotwise::coverage
