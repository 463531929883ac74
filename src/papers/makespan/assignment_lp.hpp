// The LP of Lenstra, Shmoys and Tardos. With x(i, j) the share of job j on machine i, over the
// pairs whose length p(i, j) is at most a limit t:
//
//   minimise z    Σ_i x(i, j) = 1            for each job j
//                 Σ_j p(i, j) x(i, j) ≤ z    for each machine i
//
// For any prices y ≥ 0 on the machines, Σ_j min_i y(i) p(i, j) / Σ y is at most z: that is the
// bound, computed in whole numbers.
#pragma once

#include <optional>
#include <vector>

#include "model/schedule.hpp"
#include "support/stop.hpp"

namespace slotwise::makespan {

/// A job on one of its machines.
struct Pair {
  int job = 0;
  int window = 0;
  int machine = 0;
  Time length = 0;
  double share = 0;
};

/// By job. Of identical machines, no more are used than there are jobs.
std::vector<Pair> all_pairs(const Instance& instance);
double pair_count(const Instance& instance);

struct Split {
  /// Those with a share, by job.
  std::vector<Pair> pairs;
  double load = 0;
  /// Proven: with no length above the limit, some machine has this much work.
  Time least_load = 0;
};

/// Each job must have a pair within the limit. Nothing after a stop.
std::optional<Split> least_loaded_split(const Instance& instance, std::vector<Pair> pairs,
                                        Time limit, Stop& stop);

}  // namespace slotwise::makespan
