// The LP in completion times (Hall, Schulz, Shmoys and Wein, §2 and §3): minimise Σ w C, with
// C ≥ release + length, C ≥ a predecessor's C + length, and a load inequality for every set of
// jobs. It holds for preemptive schedules too.
#pragma once

#include <optional>
#include <string>

#include "papers/completion/relaxations/load_cuts.hpp"
#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// With precedence, by adding violated inequalities until none is left; without, by the greedy
/// method.
Relaxation solve_completion_lp(const Instance& instance, Cuts family, Context& context);

std::optional<std::string> completion_lp_obstacle(const Instance& instance, const Settings&);

}  // namespace slotwise::completion
