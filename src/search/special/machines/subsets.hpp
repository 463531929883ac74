// The optimum for a few jobs, by dynamic programming over their subsets.
//
// Fill the machines one after another. Of two ways to have run the same jobs, the one on fewer
// machines is no worse, since it can open another; on equally many, so is the one whose last
// machine is free sooner. So each subset keeps one state. Unlike branching, it never tries the same
// machines in another order, which is what makes tight packings slow to rule out.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/effort.hpp"

namespace slotwise::machines {

/// Its table then takes 64 MB.
inline constexpr int most_subset_jobs = 22;

/// `windows` is ordered by job, and has no length of 0. Returns nothing, at once, if the jobs are
/// too many for the effort, or later if the search is done. Machines are left to `colour`.
std::optional<std::vector<Run>> best_by_subsets(const Instance& instance,
                                                const std::vector<int>& windows, Effort& effort);

}  // namespace slotwise::machines
