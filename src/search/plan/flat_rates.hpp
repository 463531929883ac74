// What a tick of a machine and a unit of budget are worth, if the jobs were a knapsack: the density
// of the first job that no longer fits. They steer the choice of jobs until a relaxation knows
// better, and prove nothing.
#pragma once

#include "model/instance.hpp"

namespace slotwise::search {

struct FlatRates {
  /// Both are 0 where every job must run.
  explicit FlatRates(const Instance& instance);

  double charge(const Window& window) const {
    return time * room_taken(window) + cost * real(window.cost);
  }
  /// In ticks of a whole machine, with the least changeover that a job can expect.
  double room_taken(const Window& window) const;

  const Instance& instance;
  double changeover = 0;
  double time = 0;
  double cost = 0;
};

}  // namespace slotwise::search
