// The LP of Chuzhoy, Ostrovsky and Rabani, §2: each block takes a mixture of its schedules (its
// configurations), and each job is used at most once in all.
//
// There are far too many configurations to list, so they are generated: with a dual price on each
// job, a block's most profitable schedule joins the LP if it beats the block's own price. The
// prices plus each block's best profit bound the LP at every round, and meet its value at the end.
#pragma once

#include <vector>

#include "papers/throughput/blocks/blocks.hpp"

namespace slotwise::throughput::blocks {

struct Configuration {
  int block = 0;
  std::vector<Run> runs;
  double share = 0;
};

struct Mixture {
  /// Those with a share, by block.
  std::vector<Configuration> configurations;
  double value = 0;
  /// No schedule that respects the blocks weighs more. It holds after a stop too.
  double limit = 0;

  /// Pricing has a limit on its work, which can leave the value short of the LP's optimum.
  bool within(double tolerance) const { return limit <= value * (1 + tolerance) + 1e-6; }
};

/// Starts from the runs in the blocks. With `sharing`, jobs may overlap as their heights allow.
Mixture solve_configuration_lp(const Instance& instance, const Partition& blocks,
                               const std::vector<bool>& excluded, bool sharing, Context& context,
                               int line);

}  // namespace slotwise::throughput::blocks
