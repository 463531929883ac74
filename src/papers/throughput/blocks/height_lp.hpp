// The LP for jobs with heights: a share for each interval, at most 1 in all for each job, and no
// more area in any cell of a grid on time than the machines offer there.
//
// Where the cells are single ticks, or no interval starts or ends inside one, this is the LP of
// Calinescu, Chakrabarti, Karloff and Rabani. With fewer cells it is still a relaxation.
#pragma once

#include <vector>

#include "algorithm/fractions.hpp"
#include "support/stop.hpp"

namespace slotwise::throughput::blocks {

struct HeightShares {
  /// By job. Identical machines are pooled, and their runs are all on the first.
  std::vector<Fraction> shares;
  double value = 0;
  /// No schedule of these jobs weighs more. It holds after a stop too.
  double limit = 0;
  /// The grid was fine enough for the shares to respect the capacity at every instant.
  bool exact = true;
};

/// For the jobs not excluded, which must all have a length, on a grid of about `cells` at most.
HeightShares solve_height_lp(const Instance& instance, const std::vector<bool>& excluded, int cells,
                             Stop& stop);

}  // namespace slotwise::throughput::blocks
