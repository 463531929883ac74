// A seeded generator for each class of completion-time instances.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> random_completion_examples();

}  // namespace slotwise::examples
