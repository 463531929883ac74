// The order that `after` puts on the jobs.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// For each job, those that list it in `after`.
std::vector<std::vector<int>> successors(const Instance& instance);

/// Every job after its predecessors. Throws an `InputError` that names the jobs on a cycle.
std::vector<int> topological_order(const Instance& instance);

}  // namespace slotwise
