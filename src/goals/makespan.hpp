// The earliest end of the last job.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Makespan {
  static constexpr Objective objective = Objective::makespan;
  static constexpr Total total = Total::maximum;

  static Value loss(const Window& /*window*/, Time end) { return end; }
  static Time last_end(const Window& /*window*/, Value loss) { return loss; }
};

}  // namespace slotwise::goals
