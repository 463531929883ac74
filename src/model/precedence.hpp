// The order that `after` puts on the jobs.
#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// For each job, some others, all in one array.
class Neighbours {
 public:
  /// Those that each job lists in `after` or, the other way round, those that list it.
  Neighbours(const Instance& instance, bool reversed);

  std::span<const int> operator()(int job) const {
    return {jobs_.data() + first_[job], jobs_.data() + first_[job + 1]};
  }
  int links() const { return count(jobs_); }

 private:
  std::vector<int> first_;
  std::vector<int> jobs_;
};

inline Neighbours successors(const Instance& instance) { return {instance, true}; }

/// Every job after its predecessors. Throws an `InputError` that names the jobs on a cycle.
std::vector<int> topological_order(const Instance& instance);

}  // namespace slotwise
