// The classes that a simple rule solves. None has precedence or unrelated machines.
//
// - A common release, and one machine, or equal weights, or equal lengths: Smith's rule.
// - Lengths of one tick: the heaviest job that is ready.
// - One machine, preemption and equal weights: the shortest remaining time.
#pragma once

#include <optional>

#include "search/special/completion/problem.hpp"

namespace slotwise::completion::anytime {

/// An optimal schedule, if the problem is in one of these classes.
std::optional<Schedule> solve_if_easy(const Problem& problem);

}  // namespace slotwise::completion::anytime
