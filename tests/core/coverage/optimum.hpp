// The most time that any schedule covers, by trying every start on every machine.
#pragma once

#include "model/instance.hpp"

namespace slotwise::testing {

/// The horizon must be under 64 ticks.
Value coverage_optimum(const Instance& instance);

}  // namespace slotwise::testing
