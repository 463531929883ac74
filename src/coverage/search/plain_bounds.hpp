// Two bounds that take only a sort.
#pragma once

#include "model/instance.hpp"

namespace slotwise::coverage {

/// An instant counts once for each window that holds it, and at most once for each machine.
Value time_in_windows(const Instance& instance);

/// The jobs' lengths as if nothing overlapped, bought in fractions with all the budgets together.
struct Knapsack {
  Value bound = 0;
  /// The length per cost of the job at which the money runs out; 0 if it does not.
  double toll = 0;
};

Knapsack fill_knapsack(const Instance& instance);

}  // namespace slotwise::coverage
