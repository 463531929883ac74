#include "algorithm/window_lists.hpp"

#include "support/order.hpp"

namespace slotwise {

std::vector<int> all_windows(const Instance& instance) { return indices(count(instance.windows)); }

std::vector<int> sorted_by_release(const Instance& instance, std::vector<int> windows) {
  return sorted_by(std::move(windows), [&](int index) { return instance.windows[index].release; });
}

}  // namespace slotwise
