// Column generation for fewest machines. Chosen on the public bin packings of the benchmarks:
// uniform sizes, triplets, and few large bins.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::packing {

/// A pivot costs the square of the types, and the root takes about ten pivots for each.
inline constexpr int most_types = 600;
/// Beyond this many types the root takes most of a second, so it begins with about so many groups.
inline constexpr int most_ungrouped = 220;
inline constexpr int first_groups = 120;
/// With more, the packing is loose enough for local search, and the program converges slowly.
inline constexpr int most_jobs_per_machine = 16;
/// Of the portfolio's turns, where all jobs have the same deadline.
inline constexpr double plain_share = 8;

/// The knapsack's first table stays in the cache. The fine one is for when that finds nothing.
inline constexpr int coarse_cells = 1024;
inline constexpr int fine_cells = 16'384;
/// For the search from each first job.
inline constexpr Work steps_per_cell = 1;

/// Beyond this, the dearer half of the columns goes.
inline constexpr int most_columns_per_row = 12;
/// Before the inverse is built afresh.
inline constexpr int most_pivots_per_row = 300;
/// Of one product with a column, measured.
inline constexpr Work column_work = 4;

/// How far chance may raise a pattern's amount when one is chosen to be fixed.
inline constexpr double noise = 0.2;
/// Before a dive goes back by more than one pattern.
inline constexpr int most_failures = 4;

}  // namespace slotwise::search::tuning::packing
