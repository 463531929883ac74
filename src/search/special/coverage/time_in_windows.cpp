#include "search/special/coverage/time_in_windows.hpp"

#include <algorithm>

namespace slotwise::coverage {

Value time_in_windows(const Instance& instance) {
  // Twice the time, plus one for a release.
  std::vector<Time> events;
  events.reserve(2 * instance.windows.size());
  for (const Window& window : instance.windows) {
    if (window.length > 0)
      events.insert(events.end(), {2 * window.release + 1, 2 * window.deadline});
  }
  std::sort(events.begin(), events.end());
  Wide total = 0;
  int open = 0;
  for (int i = 0; i + 1 < count(events); ++i) {
    open += events[i] % 2 == 1 ? 1 : -1;
    total += Wide{events[i + 1] / 2 - events[i] / 2} * std::min(open, instance.machines);
  }
  return static_cast<Value>(std::min<Wide>(total, INT64_MAX));
}

}  // namespace slotwise::coverage
