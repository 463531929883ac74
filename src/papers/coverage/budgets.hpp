// Several budgets, one after another: Naor, Shachnai and Tamir, §5.
#pragma once

#include <functional>
#include <vector>

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

/// Chooses runs among `windows` within one budget: that of `machine`, or the shared one for
/// `any_machine`. `earlier` is what the other budgets have bought.
using Spender = std::function<std::vector<Run>(int machine, const std::vector<int>& windows,
                                               const Schedule& earlier)>;

/// Spends once or, with a budget for each machine, on each in turn with the jobs that are left. Its
/// steps refer to line 0.
Schedule budget_by_budget(const Instance& instance, Context& context, const Spender& spend);

}  // namespace slotwise::coverage
