// A greedy schedule for throughput: each job goes where there is room, without ejecting any. Jobs
// that must run go first, and then those with the most weight for their charge.
#pragma once

#include "search/method.hpp"
#include "search/plan/losses.hpp"

namespace slotwise::search {

/// Offers it to the incumbent. Unless it `finishes`, it stops where it is when the search is over.
void fill_afresh(Search& search, const Losses& losses, Effort& effort, bool finishes);

}  // namespace slotwise::search
