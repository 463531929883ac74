// The least time by which the latest job is late.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Lateness {
  static constexpr Objective objective = Objective::lateness;
  static constexpr Total total = Total::maximum;

  static Value loss(const Window& window, Time end) { return std::max<Time>(0, end - window.due); }
  static Time last_end(const Window& window, Value loss) { return window.due + loss; }
};

}  // namespace slotwise::goals
