// The specialists for weighted completion time. Chosen on the benchmark's classes and public
// instances, unless a line says otherwise.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::completion {

/// Memory for what a search has learnt or has yet to search.
inline constexpr Work most_bytes = 60'000'000;

/// The search on paths takes no more jobs than this, and begins once the prices' cells are this
/// narrow, or this narrow and no finer ones are to come.
inline constexpr int most_path_jobs = 10'000;
inline constexpr int narrow_cell = 4;
inline constexpr int widest_cell = 32;
inline constexpr Work most_placements = 700'000;
/// For a few dozen steps of the relaxation.
inline constexpr Work work_per_placement = 400;
/// A node is reviewed after this many steps. It is split once so many reviews have closed less than
/// this part of its gap.
inline constexpr int steps_per_review = 25;
inline constexpr int root_reviews = 8;
inline constexpr int node_reviews = 2;
inline constexpr double least_gain = 0.1;
/// Its paths are built anew, and its list is copied, once only this part of the placements is left.
inline constexpr double rebuild_below = 0.8;
inline constexpr double copy_below = 0.7;
/// On unrelated machines, the choice of machine counts as a difference of this many lengths.
inline constexpr double machine_distance = 40;
/// The most local search for one rounded schedule.
inline constexpr Work polish_per_job = 100'000;

/// The search on ends: steps on the prices at a node, and how much a range's width counts beside
/// the spread of its relaxed ends.
inline constexpr int steps_per_node = 30;
inline constexpr double width_weight = 0.02;

/// Of the portfolio's turns. Paths give the bound where there are too many jobs to enumerate, and
/// ends matter only where there are few.
inline constexpr double block_share = 3;
inline constexpr double path_share = 4;
inline constexpr double few_ends_share = 2;
inline constexpr double exact_ends_share = 0.5;
inline constexpr double many_ends_share = 0.1;

}  // namespace slotwise::search::tuning::completion
