// The methods for coverage. Chosen on the benchmark's two classes of it, unless a line says
// otherwise.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::coverage {

/// Steps on the price of cost for the first schedule, which bring it within 1%.
inline constexpr int bisections = 7;
/// The knapsack in whole jobs is given up beyond this many states, or this part of a stage.
inline constexpr int most_purchases = 200'000;
inline constexpr double knapsack_share = 0.02;

/// Measured.
inline constexpr Work move_work = 110;
/// The first temperature in mean lengths, for a run with this many moves for each job, and how many
/// times lower the last is.
inline constexpr double heat = 0.12;
inline constexpr double moves_per_job = 1000;
inline constexpr double cooling = 10;
/// Moves are drawn among this many windows at a time, which stay in the cache.
inline constexpr int nearby_windows = 1024;
/// How much the price of cost can change in one move for each job.
inline constexpr double steering = 0.05;

/// Branch and bound lowers the bound by at least one such part of the gap at a time.
inline constexpr int most_bound_steps = 16;

}  // namespace slotwise::search::tuning::coverage
