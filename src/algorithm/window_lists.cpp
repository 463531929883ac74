#include "algorithm/window_lists.hpp"

#include <algorithm>

#include "support/order.hpp"

namespace slotwise {

std::vector<int> all_windows(const Instance& instance) { return indices(count(instance.windows)); }

std::vector<int> sorted_by_release(const Instance& instance, std::vector<int> windows) {
  return sorted_by(std::move(windows), [&](int index) { return instance.windows[index].release; });
}

std::vector<int> heaviest_of_each_job(const Instance& instance, const std::vector<int>& windows) {
  std::vector<int> chosen;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    if (chosen.empty() || instance.windows[chosen.back()].job != window.job)
      chosen.push_back(index);
    if (window.weight > instance.windows[chosen.back()].weight) chosen.back() = index;
  }
  return chosen;
}

bool has_equal_releases(const Instance& instance) {
  return std::all_of(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
    return window.release == instance.windows.front().release;
  });
}

}  // namespace slotwise
