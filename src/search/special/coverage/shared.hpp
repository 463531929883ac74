// What the methods for coverage share.
#pragma once

#include "papers/coverage/windows.hpp"
#include "search/method.hpp"
#include "search/special/coverage/knapsack.hpp"
#include "search/special/coverage/relaxation.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

struct Shared {
  explicit Shared(search::Search& search) : knapsack(search.instance) {}

  /// About the work of a set-up that sorts the windows.
  Work pass() const { return 200 * Work{count(by_time)}; }

  Knapsack knapsack;
  /// The windows with a length, by their middles.
  std::vector<int> by_time;
  /// Absent until it has prices.
  std::optional<Relaxation> relaxation;
};

}  // namespace slotwise::coverage
