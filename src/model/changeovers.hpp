// The least time from one job's end to the next one's start on a machine, by the jobs' kinds. It
// need not be symmetric or obey the triangle inequality. Jobs of length 0 have none.
#pragma once

#include <vector>

#include "model/types.hpp"

namespace slotwise {

/// One changeover for all jobs is a single kind.
struct Changeovers {
  /// 0 where all changeovers are 0; the lists are then empty.
  int kinds = 0;
  /// Row by row: from the kind of the row to the kind of the column.
  std::vector<Time> times;
  /// For each kind, the first tick at which it can start as a machine's first job.
  std::vector<Time> first;

  bool any() const { return kinds > 0; }
  Time between(int from, int to) const { return any() ? times[from * kinds + to] : 0; }
  Time first_start(int kind) const { return any() ? first[kind] : 0; }
};

}  // namespace slotwise
