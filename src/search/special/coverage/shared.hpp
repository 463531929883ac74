// What the methods for coverage share.
#pragma once

#include "papers/coverage/windows.hpp"
#include "search/bounds/best_prices.hpp"
#include "search/special/coverage/knapsack.hpp"
#include "search/special/coverage/prices.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

struct Shared {
  explicit Shared(search::Search& search) : knapsack(search.instance) {}

  /// About the work of a set-up that sorts the windows.
  Work pass() const { return 200 * Work{count(by_time)}; }

  /// The best so far, or null before the relaxation has any.
  const Prices* prices(search::Search& search, Effort& effort) {
    if (search.hints.reduced_costs.empty()) return nullptr;
    if (version_ != search.hints.version && effort.begin(pass())) {
      const auto& best = search.shared<bounds::BestPrices>();
      prices_.emplace(best.pools(), best.prices());
      version_ = search.hints.version;
    }
    return prices_ ? &*prices_ : nullptr;
  }

  Knapsack knapsack;
  /// The windows with a length, by their middles.
  std::vector<int> by_time;

 private:
  std::optional<Prices> prices_;
  /// Of the hints, when those were made.
  int version_ = 0;
};

}  // namespace slotwise::coverage
