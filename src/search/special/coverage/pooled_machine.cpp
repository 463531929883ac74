#include "search/special/coverage/pooled_machine.hpp"

#include <algorithm>

#include "algorithm/window_lists.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

Pooled pool(const Instance& instance, const std::vector<int>& windows) {
  struct Entry {
    Time release;
    Time deadline;
    Time left;
    /// Of the times at which it has run.
    double sum = 0;
    double ticks = 0;
  };
  const std::vector<int> arrivals = sorted_by_release(instance, windows);
  std::vector<Entry> entries;
  entries.reserve(arrivals.size());
  for (const int index : arrivals) {
    const Window& window = instance.windows[index];
    entries.push_back({window.release, window.deadline, window.length});
  }

  // The clock counts the work that the machine could have done, so that it stays whole.
  const auto clock = [&](Time time) { return Wide{time} * instance.machines; };
  Wide now = 0;
  Wide done = 0;
  MinHeap<std::pair<Time, int>> open;
  for (int next = 0; next < count(entries) || !open.empty();) {
    if (open.empty()) now = clock(entries[next].release);
    for (; next < count(entries) && clock(entries[next].release) <= now; ++next)
      open.emplace(entries[next].deadline, next);
    Entry& entry = entries[open.top().second];
    const Time until =
        std::min(entry.deadline, next < count(entries) ? entries[next].release : entry.deadline);
    const auto piece = static_cast<Time>(std::min<Wide>(entry.left, clock(until) - now));
    entry.sum += real(piece) * (static_cast<double>(now) + real(piece) / 2);
    entry.ticks += real(piece);
    entry.left -= piece;
    now += piece;
    done += piece;
    if (entry.left == 0 || now == clock(entry.deadline)) open.pop();
  }

  Pooled pooled{static_cast<Value>(std::min<Wide>(done, INT64_MAX))};
  const auto mean_time = [&](int i) {
    const Entry& entry = entries[i];
    return entry.ticks > 0 ? entry.sum / entry.ticks : real(entry.deadline) * instance.machines;
  };
  for (const int i : sorted_by(indices(count(entries)), mean_time))
    pooled.order.push_back(arrivals[i]);
  return pooled;
}

}  // namespace slotwise::coverage
