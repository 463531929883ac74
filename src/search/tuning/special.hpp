// The specialists' constants. Chosen on the baseline's classes, unless a line says otherwise.
#pragma once

#include <array>

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::special {

/// Each sweep is at least this many times as wide as the last, since it starts afresh.
inline constexpr double sweep_growth = 2.5;
/// Up to this width its schedules say little about how well it suits the instance.
inline constexpr int sweep_trial_width = 16;
/// Its share while it holds the best schedule, and while it trails by over this part of the gap.
inline constexpr double sweep_leading_share = 4;
inline constexpr double sweep_trailing_share = 0.1;
inline constexpr double sweep_near = 0.15;

/// Of one heaviest matching, beside what it counts itself. Measured.
inline constexpr Work matching_work_per_edge = 100;
/// A safeguard: crossing lines finds the best price in about ten.
inline constexpr int most_matching_steps = 40;
/// What the price on cost is multiplied by while every matching fits the budget. Then it is 0.
inline constexpr std::array price_cuts{0.95, 0.75, 0.55, 0.35};
/// A node is bounded again, and not split, if its duals settle one edge in this many.
inline constexpr int settled_one_in = 8;

}  // namespace slotwise::search::tuning::special
