// Searches small instances for the one on which an algorithm does worst against the optimum, by
// climbing from random starts. It stays within the class on which the algorithm has a guarantee.
#pragma once

#include <functional>
#include <optional>

#include "algorithm/algorithm.hpp"

namespace slotwise {

struct BadCase {
  Draft draft;
  /// In the user's units; where the guarantee is an expected one, the value is a mean over seeds
  /// that the search did not use.
  double value = 0;
  double optimum = 0;
  /// At least 1; infinite for a value of 0 where that breaks a guarantee.
  double ratio = 1;
  std::optional<Guarantee> guarantee;
  /// How many instances had been tried by then.
  int tried = 0;
};

/// Runs until the context's stop, and calls `on_worse` with each new record. Returns nothing if it
/// was stopped before the first. A case that breaks its guarantee ends the search.
std::optional<BadCase> break_it(const Algorithm& algorithm, Context& context,
                                const std::function<void(const BadCase&)>& on_worse = {});

}  // namespace slotwise
