// A brute force for every objective and rule of real plans: all but coverage, matching and
// preemption. It reads the draft and walks tick by tick, so it shares nothing with `build`, the
// verifier or the search. Five jobs take about a millisecond, and seven up to a second.
#pragma once

#include <optional>
#include <vector>

#include "model/draft.hpp"

namespace slotwise::testing {

/// In the user's units. Nothing where there is no schedule.
std::optional<double> plan_optimum(const Draft& draft);

/// Whether these jobs can all be placed, if any of the others may run or not, and only the `after`
/// among these holds.
bool can_all_be_placed(const Draft& draft, const std::vector<int>& jobs);

}  // namespace slotwise::testing
