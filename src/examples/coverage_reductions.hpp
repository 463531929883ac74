// The reductions that make coverage NP-hard: Naor, Shachnai and Tamir, Theorems 4.1 and 4.7.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> coverage_reductions();

}  // namespace slotwise::examples
