// The shared prices, by which the specialists for throughput steer.
#pragma once

#include "search/bounds/best_prices.hpp"

namespace slotwise::throughput {

using bounds::BestPrices;
using bounds::Pool;
using bounds::Pools;
using bounds::PoolWindow;
using bounds::PriceCurve;
using bounds::Prices;

/// Annealing from nothing would not catch up with the schedules that take one pass.
inline bool is_large(const Instance& instance) { return count(instance.jobs) > 5000; }

}  // namespace slotwise::throughput
