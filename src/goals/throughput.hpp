// The most total weight of the jobs that run.
#pragma once

#include "goals/goal.hpp"

namespace slotwise::goals {

struct Throughput {
  static constexpr Objective objective = Objective::throughput;
  static constexpr Total total = Total::sum;

  static Value loss(const Window& window, Time /*end*/) { return -window.weight; }
};

}  // namespace slotwise::goals
