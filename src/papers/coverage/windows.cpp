#include "papers/coverage/windows.hpp"

#include "algorithm/window_lists.hpp"

namespace slotwise::coverage {

std::vector<int> lasting_windows(const Instance& instance) {
  std::vector<int> windows = all_windows(instance);
  std::erase_if(windows, [&](int window) { return instance.windows[window].length == 0; });
  return windows;
}

}  // namespace slotwise::coverage
