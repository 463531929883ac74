// A short and gentle annealing, for a schedule that another method has rounded from a relaxation.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"
#include "search/hints.hpp"
#include "search/plan/losses.hpp"

namespace slotwise::search {

/// Offers the incumbent the best that it finds. The spans need not be valid.
void polish(const Losses& losses, const Hints& hints, const std::vector<Run>& spans, Work work,
            Random& random, Effort& effort, Incumbent& incumbent);

}  // namespace slotwise::search
