// What the exact algorithms for one machine share: their class, and how they run outside it.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

/// No heights, no budget, and one window and one length for each job.
bool is_one_plain_machine(const Instance& instance);

/// Chooses runs on the machine among these windows. Each has a length, and a job of its own.
using MachineFiller = std::vector<Run> (*)(const Instance&, const std::vector<int>& windows,
                                           int machine, Context&);

/// Fills one machine after another, offering each job that is left in its heaviest window there.
/// The steps that place the runs refer to `line`.
Schedule fill_machines(const Instance& instance, Context& context, MachineFiller fill, int line);

/// By deadline, and among equals by release.
std::vector<int> sorted_by_deadline(const Instance& instance, std::vector<int> windows);

/// Each window in turn, as early as it can go. One that would miss its deadline is left out.
std::vector<Run> run_in_order(const Instance& instance, const std::vector<int>& windows,
                              int machine);

}  // namespace slotwise::throughput
