// The least sum of weight × the time by which a job is late.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Tardiness {
  static constexpr Objective objective = Objective::tardiness;
  static constexpr Total total = Total::sum;

  static Value loss(const Window& window, Time end) {
    return window.weight * std::max<Time>(0, end - window.due);
  }
};

}  // namespace slotwise::goals
