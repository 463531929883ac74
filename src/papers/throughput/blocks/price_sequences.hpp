// Pricing where jobs run one at a time: branch and bound on their order.
#pragma once

#include <vector>

#include "papers/throughput/blocks/pricing.hpp"

namespace slotwise::throughput::blocks {

/// `penalties` has an entry for each job, which the search tunes and which is best kept for the
/// block's next search.
Pricing price_sequences(const Instance& instance, const PricingProblem& problem,
                        std::vector<double>& penalties, Stop& stop);

}  // namespace slotwise::throughput::blocks
