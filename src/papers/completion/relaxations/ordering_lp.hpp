// Potts's linear-ordering LP (Hall, Schulz, Shmoys and Wein, §2.1): δ_ij says that i goes before j,
// C_j = p_j + Σ p_i δ_ij, and no three jobs may form a cycle. It ignores releases, and treats m
// machines as one that is m times as fast.
#pragma once

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// The triangle inequalities are added as they are violated.
Relaxation solve_ordering_lp(const Instance& instance, Context& context);

}  // namespace slotwise::completion
