// The least sum of weight × end.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Completion {
  static constexpr Objective objective = Objective::completion;
  static constexpr Total total = Total::sum;

  static Value loss(const Window& window, Time end) { return window.weight * end; }
};

}  // namespace slotwise::goals
