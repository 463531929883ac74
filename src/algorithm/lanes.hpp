// The machines that an algorithm has to tell apart. Identical ones can share a lane, since what
// works on one works on any.
#pragma once

#include <algorithm>

#include "model/instance.hpp"

namespace slotwise {

/// One for each unrelated machine, or one for all.
inline int lane_count(const Instance& instance) {
  return instance.shape.machines == Machines::unrelated ? instance.machines : 1;
}

/// The first that the window suits.
inline int first_machine(const Window& window) { return std::max(window.machine, 0); }

struct MachineRange {
  int first = 0;
  int end = 0;

  int size() const { return end - first; }
};

/// The window's own machine or, if it suits any, the first `lanes` of them.
inline MachineRange machines_of(const Window& window, int lanes) {
  return {first_machine(window), window.machine == any_machine ? lanes : window.machine + 1};
}

/// Where to try a window as the first run of a schedule, which may be confined to one machine.
inline MachineRange machines_to_try(const Instance& instance, const Window& window, int only) {
  if (only != any_machine) return {only, only + 1};
  return machines_of(window, lane_count(instance));
}

}  // namespace slotwise
