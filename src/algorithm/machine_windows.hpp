// Hands out the windows machine by machine, for the algorithms that fill one after another.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// Sorts once, and keeps the windows that suit any machine only once.
class MachineWindows {
 public:
  /// `order` lists the windows of interest, in the order in which they are wanted.
  MachineWindows(const Instance& instance, std::vector<int> order)
      : instance_(instance), order_(std::move(order)), own_(instance.machines) {
    for (int rank = 0; rank < count(order_); ++rank) {
      const int machine = instance.windows[order_[rank]].machine;
      (machine == any_machine ? shared_ : own_[machine]).push_back(rank);
    }
  }

  /// The windows on this machine of the jobs not yet done. A job that is done must stay so.
  std::vector<int> on(int machine, const std::vector<bool>& done) {
    const auto is_done = [&](int rank) { return done[instance_.windows[order_[rank]].job]; };
    std::vector<int>& own = own_[machine];
    std::erase_if(shared_, is_done);
    std::erase_if(own, is_done);
    std::vector<int> windows(shared_.size() + own.size());
    std::merge(shared_.begin(), shared_.end(), own.begin(), own.end(), windows.begin());
    for (int& rank : windows) rank = order_[rank];
    return windows;
  }

 private:
  const Instance& instance_;
  std::vector<int> order_;
  std::vector<int> shared_;
  std::vector<std::vector<int>> own_;
};

}  // namespace slotwise
