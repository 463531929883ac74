// The dual solution that a maximal cover gives: Naor, Shachnai and Tamir, Lemma 4.8.
#pragma once

#include "papers/coverage/cover.hpp"
#include "why/sheet.hpp"

namespace slotwise::why {

struct Dual {
  /// Draws the runs that set the prices.
  explicit Dual(Sheet& sheet);

  coverage::Cover cover;
  /// For each job, y and the bar that sets it, or -1 where y is 0.
  std::vector<double> prices;
  std::vector<int> bars;
};

}  // namespace slotwise::why
