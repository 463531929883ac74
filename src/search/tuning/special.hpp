// The specialists' constants. Chosen on the baseline's classes, unless a line says otherwise.
#pragma once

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

}  // namespace slotwise::search::tuning::special
