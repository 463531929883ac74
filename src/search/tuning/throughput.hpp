// The specialists for throughput. Chosen on the benchmark's classes and public instances, unless a
// line says otherwise.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::throughput {

/// Each sweep is at least this many times as wide as the last, since it starts afresh.
inline constexpr double sweep_growth = 2.5;
/// Up to this width its schedules say little about how well it suits the instance.
inline constexpr int sweep_trial_width = 16;
/// Its share while it holds the best schedule, and while it trails by over this part of the gap.
inline constexpr double sweep_leading_share = 12;
inline constexpr double sweep_trailing_share = 0.1;
inline constexpr double sweep_near = 0.15;

/// A first guess at the work of one window in one state, and of listing a window. Measured.
inline constexpr double sweep_work_per_item = 300;
inline constexpr Work agenda_work_per_window = 200;
/// It gives up at this many times the work that it was sized for.
inline constexpr int sweep_overrun = 3;
/// The next width is raised by up to this factor where the work has grown more slowly than it.
inline constexpr double most_optimism = 3;
/// A state's bonus: this share of λ for each job done, and the price of the room that it fills for
/// this share of a job's length.
inline constexpr double done_bonus = 0.1;
inline constexpr double filled_bonus = 0.08;

/// With more jobs, annealing from nothing would not catch up with lining up.
inline constexpr int many_jobs = 5000;
inline constexpr int most_machines_per_pool = 8;
/// Lining up chooses among this many windows at a time, and keeps this many states.
inline constexpr int batch_size = 512;
inline constexpr int most_pairs = 10;
/// The share of a later gain that counts, since the job may not get it.
inline constexpr double later_share = 0.75;

}  // namespace slotwise::search::tuning::throughput
