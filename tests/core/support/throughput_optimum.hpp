// The best throughput by brute force, with heights and budgets.
#pragma once

#include "model/instance.hpp"

namespace slotwise::testing {

/// Tries every start of every window on every machine: for up to about eight jobs and short times.
Value throughput_optimum(const Instance& instance);

}  // namespace slotwise::testing
