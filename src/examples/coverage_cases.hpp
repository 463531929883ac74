// Worst cases and counterexamples for coverage: Naor, Shachnai and Tamir, §4 and §5.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> coverage_cases();

}  // namespace slotwise::examples
