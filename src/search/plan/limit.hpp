// Some objectives are searched by setting a limit on the value, and moving jobs until none is late.
#pragma once

#include <vector>

#include "search/plan/losses.hpp"

namespace slotwise::search {

/// Fewest machines, and a largest loss without precedence.
inline bool searches_by_limit(const Losses& losses) {
  return losses.counts_machines ||
         (losses.last_end != nullptr && !losses.instance.shape.precedence);
}

/// Renumbers the machines so that the last have the least work, and are the easiest to do without.
void keep_fullest_machines(const Instance& instance, std::vector<Run>& spans);

}  // namespace slotwise::search
