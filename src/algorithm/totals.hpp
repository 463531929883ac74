// Sums of weights and costs.
#pragma once

#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

/// The weight of all jobs, each in its heaviest window: a bound on any instance's throughput.
Weight total_weight(const Instance& instance);
Weight total_weight(const Instance& instance, const std::vector<bool>& among);

Weight weight_of(const Instance& instance, const std::vector<Run>& runs);
/// Over its runs and its edges.
Weight weight_of(const Instance& instance, const Schedule& schedule);
Cost cost_of(const Instance& instance, const Schedule& schedule);

}  // namespace slotwise
