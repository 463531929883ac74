// What the papers' algorithms leave out: jobs of length 0, and a budget where they know none.
#pragma once

#include <vector>

#include "model/trace.hpp"

namespace slotwise::throughput {

/// Places each job that has a window of length 0, since it takes up no machine. Returns, for each
/// job, whether it is placed.
std::vector<bool> place_instant_jobs(const Instance& instance, Schedule& schedule, Trace& trace);

/// Keeps the runs with the most weight per cost that fit the budget.
void trim_to_budget(const Instance& instance, Schedule& schedule, Trace& trace, int line);

}  // namespace slotwise::throughput
