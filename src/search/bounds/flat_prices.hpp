// The first prices where jobs are chosen, in a pass or two over the windows: all the machines' open
// time, or all the budget, is one knapsack, and its price is the weight per size of the job at
// which it fills up. Required jobs go in first.
#pragma once

#include "search/method.hpp"

namespace slotwise::bounds {

struct FlatPrices {
  /// Gives the bound to the incumbent, and the charges to the hints.
  explicit FlatPrices(search::Search& search);

  /// Of a tick of one unit of height, and of a unit of cost. One of them is 0.
  double time = 0;
  double cost = 0;
  /// Of a unit of cost, if time were free.
  double cost_alone = 0;
};

}  // namespace slotwise::bounds
