// Prices from relaxing the machines' capacity and the budgets: each job then takes its most
// profitable run, whatever the others do. The price of time is constant on each cell of a grid. It
// is multiplied up where the jobs ask for more room than there is, and down where they ask for less
// (the exponentiated subgradient method), and so is the price of cost.
//
// No job's length is rounded, so a coarse grid loses little: this suits heights, fine ticks and
// very large instances, and gives the path relaxation its start.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

/// Sizes its grid and its steps to the work, though it takes 16 steps at least. Replaces `best`,
/// which must be settled, by any better prices, and tells the incumbent.
void relax_load(const Pools& pools, Work work, Prices& best, Incumbent& incumbent, Effort& effort);

}  // namespace slotwise::throughput
