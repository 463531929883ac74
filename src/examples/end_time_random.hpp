// Random instances for makespan, tardiness and lateness.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> random_end_time_examples();

}  // namespace slotwise::examples
