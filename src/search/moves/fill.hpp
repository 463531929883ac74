// A greedy schedule: each job goes where there is room, without ejecting any.
#pragma once

#include "algorithm/effort.hpp"
#include "search/plan/layout.hpp"

namespace slotwise::search {

/// Jobs that must run go first, and then those with the most weight for their charge. It stops
/// where it is when the search is over.
void fill(Layout& layout, Effort& effort);

}  // namespace slotwise::search
