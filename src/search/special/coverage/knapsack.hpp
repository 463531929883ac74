// A bound that ignores overlaps: no schedule covers more than the lengths of its jobs, and their
// costs fit all the budgets together. A job counts with its greatest length and its least cost.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/effort.hpp"

namespace slotwise::coverage {

class Knapsack {
 public:
  explicit Knapsack(const Instance& instance);

  /// Where a job may be bought in part.
  Value fractional_bound() const { return most_from(0, budget_); }
  /// The length per cost of the job at which the budget runs out; 0 if it does not.
  double cost_price() const;
  /// The better of a known value and the best purchase of whole jobs. Nothing if the
  /// effort runs out.
  std::optional<Value> whole_bound(Value known, Effort& effort) const;

 private:
  struct Item {
    Time length = 0;
    Cost cost = 0;
  };

  /// The first item from `first` on at which the budget runs out.
  int last_bought(int first, Cost budget) const;
  Value most_from(int first, Cost budget) const;

  /// The most length for the cost first.
  std::vector<Item> items_;
  /// The sums of the items before each.
  std::vector<Item> sums_{Item{}};
  Cost budget_ = 0;
};

}  // namespace slotwise::coverage
