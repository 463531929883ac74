// Jackson's rule: earliest due date first.
//
// On one machine with equal releases, the latest job ends when all the work that is due no later
// than it is done. In any schedule, some job of that work ends no sooner.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::lateness {

extern const Algorithm earliest_due_date;

}  // namespace slotwise::lateness
