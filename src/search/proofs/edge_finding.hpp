// Narrows the windows of tasks that must all run on one machine, by edge finding and detectable
// precedences.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise::search::proofs {

struct Task {
  int job = 0;
  Time release = 0;
  Time deadline = 0;
  Time length = 0;
  /// Of the resource's capacity. Edge finding takes it to be all.
  Height need = 1;
};

class EdgeFinder {
 public:
  /// False if the tasks cannot all run. It reorders them, and takes quadratic time.
  bool narrow(std::vector<Task>& tasks);

 private:
  bool raise_releases(std::vector<Task>& tasks);
  bool find_edges(const std::vector<Task>& tasks, Time deadline);

  /// By task: its new release.
  std::vector<Time> raised_;
};

}  // namespace slotwise::search::proofs
