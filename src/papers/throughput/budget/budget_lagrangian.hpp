// Throughput within a budget, by Lagrangian relaxation: Naor, Shachnai and Tamir, §2, §3.2 and §5.
//
// `algorithm/lagrangian.hpp` has the search for λ and its repair, which give
// OPT ≤ 2·w(S₂) + w(prefix) + (1 + ε)·w_max. Fixing the optimum's heaviest interval beforehand pays
// for the last term, so trying each interval in that role turns 4 + ε into 3 + ε.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::throughput {

extern const Algorithm budget_lagrangian;
extern const Algorithm budget_lagrangian_as_printed;

}  // namespace slotwise::throughput
