// Randomised rounding of the covering LP: Naor, Shachnai and Tamir, §4.1.1.
//
// Each job draws one of its intervals with the LP's fractions as probabilities. A stretch that the
// LP covers to the extent r ≤ 1 is then missed with probability at most e^−r ≤ 1 − (1 − 1/e)·r.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

extern const Algorithm lp_sampling;

}  // namespace slotwise::coverage
