// Pricing where jobs share the machine by their heights.
//
// Greedy packings give a first answer. The search then goes through the schedules by rising start,
// each job as early as those before it allow, which reaches every schedule that cannot be shifted
// to the left.
#pragma once

#include "papers/throughput/blocks/pricing.hpp"

namespace slotwise::throughput::blocks {

Pricing price_packings(const Instance& instance, const PricingProblem& problem, Stop& stop);

}  // namespace slotwise::throughput::blocks
