// Small instances, written as lists of windows.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

/// Adds a job for each window.
inline Draft with_windows(Draft draft, const std::vector<DraftWindow>& windows) {
  for (const DraftWindow& window : windows) add_next_job(draft, {window});
  return draft;
}

/// Adds a job for each list of windows.
inline Draft with_choices(Draft draft, const std::vector<std::vector<DraftWindow>>& jobs) {
  for (const std::vector<DraftWindow>& windows : jobs) add_next_job(draft, windows);
  return draft;
}

}  // namespace slotwise::examples
