// How the coverage algorithms see windows and machines.
#pragma once

#include <algorithm>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::coverage {

/// The window's run that holds this instant and reaches furthest.
inline Run run_holding(const Instance& instance, int window, int machine, Time time) {
  return run_at(instance, window, machine, std::min(time, instance.windows[window].latest_start()));
}

/// Whether the machines differ neither in windows nor in budgets.
inline bool machines_are_alike(const Instance& instance) {
  return instance.shape.machines != Machines::unrelated && !instance.shape.budget_per_machine;
}

/// The windows that can cover any time.
std::vector<int> lasting_windows(const Instance& instance);

}  // namespace slotwise::coverage
