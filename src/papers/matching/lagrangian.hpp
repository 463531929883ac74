// Matching under a budget: Naor, Shachnai and Tamir, §2.3, repaired and as printed.
//
// The priced problem is solved exactly, so `algorithm/lagrangian.hpp` gives 3 + ε with ρ = 1. The
// heaviest item is one of those three parts; fixing the optimum's heaviest edge first pays for it.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::matching {

extern const Algorithm lagrangian_repaired;
extern const Algorithm lagrangian_as_printed;

}  // namespace slotwise::matching
