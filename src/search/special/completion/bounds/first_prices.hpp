// A first guess at the prices of machine time: those that prove the mean-busy-time bound.
//
// On a preemptive machine that runs its densest job first, taking a tick away at t puts back each
// later tick s of the busy stretch by one, at the cost of the least density between t and s. The
// price at t is the sum of these. Identical machines are pooled; each unrelated one has the jobs
// that a good schedule gives it.
#pragma once

#include <vector>

#include "search/special/completion/bounds/price_grid.hpp"

namespace slotwise::completion::anytime {

/// Row by row, at the middle of each cell.
std::vector<double> first_prices(const Shop& shop, const std::vector<Run>& spans,
                                 const PriceGrid& grid);

}  // namespace slotwise::completion::anytime
