// Finds the windows that hold an instant, in logarithmic time for each.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "algorithm/window_lists.hpp"
#include "papers/coverage/windows.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

class OpenWindows {
 public:
  explicit OpenWindows(const Instance& instance)
      : instance_(instance), by_release_(sorted_by_release(instance, lasting_windows(instance))) {
    while (leaves_ < count(by_release_)) leaves_ *= 2;
    last_deadline_.resize(2 * leaves_);
    for (int i = 0; i < count(by_release_); ++i)
      last_deadline_[leaves_ + i] = instance.windows[by_release_[i]].deadline;
    for (int node = leaves_ - 1; node > 0; --node) {
      last_deadline_[node] = std::max(last_deadline_[2 * node], last_deadline_[2 * node + 1]);
    }
  }

  /// Fills `open` with those windows, and returns the ones that are released later, by release.
  std::span<const int> at(Time time, std::vector<int>& open) const {
    const auto later =
        std::partition_point(by_release_.begin(), by_release_.end(),
                             [&](int window) { return instance_.windows[window].release <= time; });
    const int released = static_cast<int>(later - by_release_.begin());
    open.clear();
    collect(1, 0, leaves_, released, time, open);
    return std::span(by_release_).subspan(released);
  }

 private:
  void collect(int node, int first, int size, int released, Time time,
               std::vector<int>& open) const {
    if (first >= released || last_deadline_[node] <= time) return;
    if (size == 1) return open.push_back(by_release_[first]);
    collect(2 * node, first, size / 2, released, time, open);
    collect(2 * node + 1, first + size / 2, size / 2, released, time, open);
  }

  const Instance& instance_;
  std::vector<int> by_release_;
  int leaves_ = 1;
  /// A tree over `by_release_`.
  std::vector<Time> last_deadline_;
};

}  // namespace slotwise::coverage
