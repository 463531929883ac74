// Negotiation for fewest machines. Chosen on the benchmark's classes at up to 100,000 jobs.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::negotiation {

/// A cell costs its weight, and this many times that where the job would overfill it.
inline constexpr int full_cell_factor = 3;
inline constexpr int least_weight = 4;
inline constexpr int most_weight = 1 << 24;
/// After each sweep an overfull cell gains this, and one with room loses 1.
inline constexpr int rise = 4;
/// With more jobs, only those in overfull cells move, since a sweep over all would take too long.
inline constexpr int many_jobs = 10'000;
/// What such an instance gets at the start.
inline constexpr Work spreading_work_per_job = 1000;

/// The cells that all windows together may have: at first, and at most, which limits the memory.
inline constexpr Work first_size = 300'000;
inline constexpr Work first_size_per_window = 20;
inline constexpr Work largest_size = 3'000'000;
/// There are this many times more once a turn can pass over them this often.
inline constexpr int size_growth = 4;
inline constexpr int passes_to_grow = 300;

/// Of the portfolio's turns, on lists of fixed intervals and on windows with slack.
inline constexpr double intervals_share = 2;
inline constexpr double windows_share = 0.5;

}  // namespace slotwise::search::tuning::negotiation
