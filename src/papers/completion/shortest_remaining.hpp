// Shortest remaining processing time first, which Schrage proved optimal on one machine.
//
// At every moment it has finished as many jobs as any schedule can have.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::completion {

extern const Algorithm shortest_remaining;

}  // namespace slotwise::completion
