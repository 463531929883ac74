// A seeded generator for each class of coverage instances.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> random_coverage();

}  // namespace slotwise::examples
