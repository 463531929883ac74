// Branch and bound for matching. Chosen on seeded graphs, unless a line says otherwise.
#pragma once

#include <array>

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::matching {

/// Of one heaviest matching, beside what it counts itself. Measured.
inline constexpr Work work_per_edge = 100;
/// A safeguard: crossing lines finds the best price in about ten.
inline constexpr int most_steps = 40;
/// What the price on cost is multiplied by while every matching fits the budget. Then it is 0.
inline constexpr std::array price_cuts{0.95, 0.75, 0.55, 0.35};
/// A node is bounded again, and not split, if its duals settle one edge in this many.
inline constexpr int settled_one_in = 8;

}  // namespace slotwise::search::tuning::matching
