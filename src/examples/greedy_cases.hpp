// The instances on which greedy meets its guarantee: Bar-Noy, Guha, Naor and Schieber, §3.4.
#pragma once

#include "examples/example.hpp"

namespace slotwise::examples {

extern const Example greedy_worst_case;
extern const Example greedy_worst_case_unrelated;
extern const Example greedy_worst_case_identical;

}  // namespace slotwise::examples
