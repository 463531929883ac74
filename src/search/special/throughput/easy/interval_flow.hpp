// Fixed intervals on identical machines, without heights or a budget, as a minimum-cost flow (Arkin
// and Silverberg). A machine is a unit of flow through time, which idles or takes a job's arc for
// its weight. Each shortest augmenting path adds a machine, and gains no more than the one before,
// which bounds the optimum after a stop too.
#pragma once

#include "algorithm/effort.hpp"

namespace slotwise::throughput {

bool is_interval_flow(const Instance& instance);

/// A rough estimate.
inline Work interval_flow_work(const Instance& instance) {
  return 60 * Work{instance.machines} * count(instance.jobs);
}

/// Closes the incumbent, unless it is stopped.
void solve_interval_flow(const Instance& instance, Incumbent& incumbent);

}  // namespace slotwise::throughput
