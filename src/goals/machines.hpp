// The fewest machines. The search asks whether the jobs fit on a given number, so every schedule
// that does has the same loss.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Machines {
  static constexpr Objective objective = Objective::machines;
  static constexpr Total total = Total::sum;

  static Value loss(const Window& /*window*/, Time /*end*/) { return 0; }
};

}  // namespace slotwise::goals
