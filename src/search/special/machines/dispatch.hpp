// List scheduling that leaves no machine idle while a job could start.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise::machines {

class Dispatch {
 public:
  /// `windows` is ordered by job, and has no length of 0.
  Dispatch(const Instance& instance, const std::vector<int>& windows);

  /// A free machine takes the most urgent job that can start. A job that cannot wait any longer
  /// opens one more machine, so the result may need more than `machines`. Returns how many.
  int run(int machines, std::vector<Run>& runs) const;

 private:
  struct Entry {
    int window = 0;
    Time release = 0;
    /// The latest start of its job, over all its windows.
    Time urgency = 0;
  };

  const Instance& instance_;
  std::vector<Entry> by_release_;
};

}  // namespace slotwise::machines
