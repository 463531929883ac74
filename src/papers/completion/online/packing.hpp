// Puts jobs on identical machines of a given capacity. Sizes are positive, from the largest down.
#pragma once

#include <optional>
#include <vector>

#include "model/types.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// The machine of each job.
using Packing = std::optional<std::vector<int>>;

/// Quick, and may miss a packing that exists.
Packing pack_by_best_fit(const std::vector<Time>& sizes, int machines, Time capacity);

/// Tries the patterns of one machine after another. Nothing only if there is none, or after a stop.
Packing pack_by_patterns(const std::vector<Time>& sizes, int machines, Time capacity, Stop& stop);

}  // namespace slotwise::completion
