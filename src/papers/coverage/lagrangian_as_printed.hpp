// Coverage under a budget as Naor, Shachnai and Tamir print it, §2.1 and §4.2.1 (Theorem 4.9).
//
// At a price λ the primal–dual algorithm runs on the jobs whose length is more than λ times their
// cost, as the proof of Theorem 2.1 has it. It has no guarantee; `greedy.hpp` has one.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::coverage {

extern const Algorithm lagrangian_as_printed;

}  // namespace slotwise::coverage
