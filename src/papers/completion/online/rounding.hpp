// Unrelated machines: an LP and Shmoys and Tardos's rounding (Hall, Schulz, Shmoys and Wein,
// Theorem 5.8).
#pragma once

#include <vector>

#include "papers/completion/online/batch.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// ρ = 2.
std::vector<Offer> pick_by_rounding(const Batch& batch, Stop& stop);

}  // namespace slotwise::completion
