// The most profitable sets of jobs for one machine: a knapsack, with releases and deadlines.
//
// The jobs come in a fixed order. A table over cells of time bounds what the
// jobs from each one on can earn, with their ends rounded down. A depth-first search in exact ticks
// follows the table, and where a cell is one tick it never has to turn back.
#pragma once

#include <cstdint>
#include <vector>

#include "search/special/packing/covering_lp.hpp"

namespace slotwise::packing {

/// Jobs that are alike, which are one row of the program. Time counts from the first release.
struct JobType {
  Time release = 0;
  Time deadline = 0;
  Time length = 0;
  std::vector<int> windows;
};

struct Priced {
  /// Those that the duals value above one machine: the best that begins with each type.
  std::vector<Pattern> patterns;
  /// Proven, in whole numbers: the demands need this many machines that keep to the order. It is
  /// their profit over the most that one machine can earn (Farley's bound).
  Value machines = 0;
  /// No search was given up.
  bool complete = false;
};

/// `types` are in order of deadline, and no pattern has more of one than its demand. The
/// table has up to `cells` cells.
Priced price_patterns(const std::vector<JobType>& types, const std::vector<int>& demands,
                      const std::vector<double>& duals, int cells, Effort& effort);

}  // namespace slotwise::packing
