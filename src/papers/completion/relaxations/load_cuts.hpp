// The inequalities that stand in for "one job at a time" (Hall, Schulz, Shmoys and Wein, (6), (14)
// and (15)). For a set S on m machines,
//
//     Σ p C  ≥  r p(S) + (p(S)² + Σ p²) / 2m,
//
// where r is 0 or, in the stronger family, the first release in S. For each r, the most violated
// set is a prefix, in the order of C, of the jobs released from r on.
#pragma once

#include <vector>

#include "papers/completion/tasks.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

enum class Cuts { from_zero, from_first_release };

struct LoadCut {
  std::vector<int> jobs;
  /// p(S), and the right-hand side.
  double length = 0;
  double least = 0;
};

/// Sets whose mean end, weighted by length, is more than `tolerance` too early: the worst for each
/// stretch of the order. None is returned only if there is none, or after a stop.
std::vector<LoadCut> violated_cuts(const std::vector<Task>& tasks, int machines, Cuts family,
                                   const std::vector<double>& ends, double tolerance, Stop& stop);

}  // namespace slotwise::completion
