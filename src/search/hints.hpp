// What the relaxations have learnt, for the other methods to steer by.
#pragma once

#include <memory>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::bounds {
class RestBound;
}

namespace slotwise::search {

struct Hints {
  /// Grows with every change.
  int version = 0;

  // Each list is empty until a relaxation has filled it. Prices are in units of the value.

  /// By window, for throughput: the least price of the time and the budget that it uses.
  std::vector<double> charges;
  /// By window: how much more than its best a job loses at the current prices by using it.
  std::vector<double> reduced_costs;
  /// By window: how much of its job the recent relaxed solutions put there, from 0 to about 1.
  std::vector<double> shares;
  /// By job, where ends count: the middle of its run in those solutions.
  std::vector<double> middles;

  /// The tightest so far, or null.
  std::shared_ptr<const bounds::RestBound> rest;
};

}  // namespace slotwise::search
