#include "algorithm/machine_windows.hpp"

namespace slotwise {

MachineWindows::MachineWindows(const Instance& instance, const std::vector<int>& order)
    : own_(instance.machines) {
  for (int rank = 0; rank < count(order); ++rank) {
    const Window& window = instance.windows[order[rank]];
    (window.machine == any_machine ? shared_ : own_[window.machine])
        .push_back({rank, order[rank], window.job});
  }
}

std::vector<int> MachineWindows::on(int machine, const std::vector<bool>& done) {
  const auto is_done = [&](const Entry& entry) { return done[entry.job]; };
  std::vector<Entry>& own = own_[machine];
  std::erase_if(shared_, is_done);
  std::erase_if(own, is_done);
  std::vector<int> windows(shared_.size() + own.size());
  auto next_shared = shared_.begin();
  auto next_own = own.begin();
  for (int& window : windows) {
    const bool shared = next_own == own.end() ||
                        (next_shared != shared_.end() && next_shared->rank < next_own->rank);
    window = (shared ? next_shared++ : next_own++)->window;
  }
  return windows;
}

}  // namespace slotwise
