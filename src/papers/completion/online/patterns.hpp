// Identical machines: patterns of long jobs, then short ones (Hall, Schulz, Shmoys and Wein,
// Theorem 5.6).
#pragma once

#include <vector>

#include "papers/completion/online/batch.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// ρ = 1 + `accuracy`.
std::vector<Offer> pick_by_patterns(const Batch& batch, double accuracy, Stop& stop);

}  // namespace slotwise::completion
