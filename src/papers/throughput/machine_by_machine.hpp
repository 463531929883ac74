// Filling several machines one after another: Bar-Noy, Guha, Naor and Schieber, §3.1 and §3.3.
#pragma once

#include "model/trace.hpp"

namespace slotwise::throughput {

/// The ratio on k identical machines of an algorithm that gets 1/α of their optimum on one machine:
/// α^k / (α^k − (α−1)^k), by Theorem 3.3.
double machine_by_machine_ratio(double alpha, int machines);

/// The step that starts work on a machine, where there are several.
void announce_machine(const Instance& instance, int machine, Trace& trace, int line);

}  // namespace slotwise::throughput
