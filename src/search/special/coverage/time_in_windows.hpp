// A bound that ignores the jobs' lengths and costs: only time inside a window can be covered.
#pragma once

#include "model/instance.hpp"

namespace slotwise::coverage {

/// An instant counts once for each window that holds it, and at most once for each machine.
Value time_in_windows(const Instance& instance);

}  // namespace slotwise::coverage
