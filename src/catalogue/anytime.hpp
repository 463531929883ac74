// `auto` and `exact`: the fast paper algorithms, then the optimiser.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise {

extern const Algorithm automatic;
extern const Algorithm exact;

}  // namespace slotwise
