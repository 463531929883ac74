// For the slow, literal versions of the algorithms that scan intervals.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::testing {

/// Every start of every window, by machine, then end, then window.
inline std::vector<Run> every_interval(const Instance& instance) {
  std::vector<Run> runs;
  for (int machine = 0; machine < instance.machines; ++machine) {
    for (Time end = 0; end <= instance.horizon; ++end) {
      for (int index = 0; index < count(instance.windows); ++index) {
        const Window& window = instance.windows[index];
        const Time start = end - window.length;
        if (!window.runs_on(machine) || start < window.release || end > window.deadline) continue;
        runs.push_back(run_at(instance, index, machine, start));
      }
    }
  }
  return runs;
}

}  // namespace slotwise::testing
