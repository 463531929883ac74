// Bounds from a few of the jobs: what some of them need, all of them need. A slice is the jobs that
// lie closest around a time at which annealing is stuck. Small ones are branched on, and large
// ones priced.
#pragma once

#include <vector>

#include "algorithm/effort.hpp"

namespace slotwise::machines {

class Slices {
 public:
  /// `windows` is ordered by job, and has no length of 0.
  Slices(const Instance& instance, const std::vector<int>& windows);

  /// Sizes take turns, from small to large. The slices lie around these times.
  void study(const std::vector<Time>& crowded, Random& random, Effort& effort,
             Incumbent& incumbent);

 private:
  /// The windows of the next slice.
  std::vector<int> around(Time centre, Random& random) const;

  const Instance& instance_;
  const std::vector<int>& windows_;
  std::vector<int> offsets_;
  int size_ = 0;
};

}  // namespace slotwise::machines
