// The bound of the prices with the budget kept whole: the price of all the time, plus the best
// knapsack of windows, each worth its weight less its charge for time, at most one for each job.
// It closes the gap that the last, fractional job leaves where the budget matters more than time.
//
// Budgets of several machines are added up. Large costs are counted in a coarser unit and rounded
// down, so that whatever was affordable still is.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

/// Tells the incumbent, unless there is no budget or the work is too little.
void bound_by_knapsack(const Pools& pools, const Prices& prices, Work work, Incumbent& incumbent,
                       Effort& effort);

}  // namespace slotwise::throughput
