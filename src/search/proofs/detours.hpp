// What changeovers cost at least, when other jobs may come between two. Without the triangle
// inequality a detour through a short job can be quicker than the direct changeover.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::search::proofs {

struct Detours {
  explicit Detours(const Instance& instance);

  /// The least time from one job's end to a later one's start, and the least start of any job.
  Changeovers shortest;
  /// No detour is quicker, so taking a job off a machine delays no other.
  bool triangular = true;
  /// By kind: the least changeover from another job.
  std::vector<Time> least_into;
  /// By kind: the longest changeover to any job. The last entry is for an empty machine.
  std::vector<Time> longest_from;
};

}  // namespace slotwise::search::proofs
