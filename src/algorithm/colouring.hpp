// On identical machines it is enough to choose when each job runs. The machines then follow, since
// intervals need just as many as overlap at one instant.
#pragma once

#include <vector>

#include "algorithm/fractions.hpp"

namespace slotwise {

/// Sorts the runs by start, and puts each on the first machine that is free, counting from `first`.
/// Returns how many machines that takes, which is the fewest possible. A run of no length takes
/// none.
int colour(std::vector<Run>& runs, int first = 0);

/// Spreads the fractions over lanes of height 1, to be drawn.
std::vector<Piece> stacked(std::vector<Fraction> shares);

}  // namespace slotwise
