// Small instances on which an algorithm reaches the lines that make it what it is. A window is
// written as {release, deadline, length, weight, cost, machine}.
#pragma once

#include <vector>

#include "examples/example.hpp"

namespace slotwise::examples {

std::vector<const Example*> throughput_lessons();
std::vector<const Example*> completion_lessons();
/// For fewest machines, coverage and matching.
std::vector<const Example*> other_lessons();

}  // namespace slotwise::examples
