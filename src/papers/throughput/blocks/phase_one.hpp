// The first phase of Chuzhoy, Ostrovsky and Rabani, §2.
//
// Iteration i runs greedy on the jobs S_{i−1} that the last one kept. It keeps only the blocks that
// get more than k^{i+2} jobs, and cuts those further. It ends when an iteration keeps a share of
// 1 − 1/k (event A), or after ⌈k ln k⌉ + 1 iterations (event E).
#pragma once

#include "papers/throughput/blocks/blocks.hpp"

namespace slotwise::throughput::blocks {

struct PhaseOne {
  /// B^II, with the runs of greedy's first schedule that phase two may use.
  Partition open;
  /// S^I, in the blocks B^I.
  std::vector<Run> settled;
  /// The jobs outside S_pass.
  std::vector<bool> excluded;
  /// The weight of greedy's first schedule.
  Weight greedy = 0;
};

/// The lines of the caller's pseudocode.
struct PhaseOneLines {
  int first;
  int iterate;
  int settle;
  int give_up;
};

/// The jobs that are `done` take no part.
PhaseOne phase_one(const Instance& instance, const std::vector<bool>& done, int k, Context& context,
                   PhaseOneLines lines);

}  // namespace slotwise::throughput::blocks
