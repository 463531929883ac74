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

/// The first grid is coarse enough for a step to cost only this.
inline constexpr Work first_step_work = 200'000;
inline constexpr Work first_step_work_per_window = 24;
/// The time between two events is halved this often at most, each time after so many steps.
inline constexpr int finest_level = 6;
inline constexpr int steps_per_level = 200;
inline constexpr int most_restarts = 4;
/// How far the prices move towards the middle at the start, on a finer grid, and on a restart.
inline constexpr double first_blur = 0.4;
inline constexpr double refining_blur = 0.01;
inline constexpr double restart_blur = 0.05;
/// Steps aim at the best value, or at this part of the bound if that is less.
inline constexpr double target_share = 0.97;
/// These keep a step short, and the memory to tens of megabytes.
inline constexpr Work most_work_per_step = 16'000'000;
inline constexpr int most_cells = 1'200'000;
inline constexpr double most_copies = 1e6;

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
