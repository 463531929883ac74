// Corollary 1 of Chuzhoy, Guha, Khanna and Naor.
//
// With k = ⌈z⌉ of LP1, randomised rounding is within O(√(log n / log log n)) once k is at least
// that root, and forbidden intervals, at O(k), are within it below.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::machines {

extern const Algorithm best_of_both;

}  // namespace slotwise::machines
