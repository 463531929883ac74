// Worst cases, counterexamples, reductions and random instances for coverage: Naor, Shachnai and
// Tamir, §4 and §5.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> coverage_cases();
std::vector<const Example*> coverage_reductions();
std::vector<const Example*> random_coverage();

}  // namespace slotwise::examples
