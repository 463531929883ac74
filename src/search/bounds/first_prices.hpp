// Where the relaxations start: from the prices behind the quick bounds.
#pragma once

#include "search/bounds/prices.hpp"
#include "search/method.hpp"

namespace slotwise::bounds {

/// For fewest machines: the stretch of time with the densest work, once the quick bounds have run.
struct Crowded {
  explicit Crowded(search::Search& /*search*/) {}

  Period period;
};

/// Sets the prices of time and of cost, and leaves them unsettled.
void set_first_prices(search::Search& search, const Pools& pools, Prices& prices);

}  // namespace slotwise::bounds
