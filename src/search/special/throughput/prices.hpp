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

}  // namespace slotwise::throughput
