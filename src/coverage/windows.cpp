#include "coverage/windows.hpp"

#include "support/order.hpp"

namespace slotwise::coverage {

std::vector<int> lasting_windows(const Instance& instance) {
  std::vector<int> windows = indices(count(instance.windows));
  std::erase_if(windows, [&](int window) { return instance.windows[window].length == 0; });
  return windows;
}

}  // namespace slotwise::coverage
