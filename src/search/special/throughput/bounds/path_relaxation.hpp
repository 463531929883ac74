// Prices from relaxing "each job at most once" and the budgets, for instances without heights. A
// run then earns its weight less λ_j and μ × cost, and each machine takes a longest path through
// time, whose arcs are runs. Subgradient steps raise λ_j where the paths use job j more than once,
// and lower it where they do not use it. The longest paths from each time on are a price of time,
// and so is their average over several steps, which is better.
//
// Where ticks are fine, the nodes are the cells of a grid. Only the windows that are nearly
// profitable at the latest prices have arcs. Neither can make the bound wrong: see prices.hpp.
#pragma once

#include "search/special/throughput/bounds/prices.hpp"

namespace slotwise::throughput {

/// Starts from `best`, with steps of about `pace` times a job's weight. Replaces it by any better
/// prices, and tells the incumbent.
void relax_paths(const Pools& pools, Work work, double pace, Prices& best, Incumbent& incumbent,
                 Effort& effort);

}  // namespace slotwise::throughput
