// Hands out the windows machine by machine, for the algorithms that fill one after another.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// Sorts once, and keeps the windows that suit any machine only once.
class MachineWindows {
 public:
  /// `order` lists the windows of interest, in the order in which they are wanted.
  MachineWindows(const Instance& instance, const std::vector<int>& order);

  /// The windows on this machine of the jobs not yet done. A job that is done must stay so.
  std::vector<int> on(int machine, const std::vector<bool>& done);

 private:
  /// It holds all that `on` reads, since that goes through the shared ones once for each machine.
  struct Entry {
    int rank;
    int window;
    int job;
  };

  std::vector<Entry> shared_;
  std::vector<std::vector<Entry>> own_;
};

}  // namespace slotwise
