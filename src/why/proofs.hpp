// The proofs of the ratios. Each is called only inside its algorithm's class, and holds against
// any valid schedule in the place of the optimum.
#pragma once

#include "why/sheet.hpp"

namespace slotwise::why {

void prove_greedy(Sheet& sheet);
void prove_admission(Sheet& sheet);
void prove_local_ratio(Sheet& sheet);
void prove_lp_colouring(Sheet& sheet);
void prove_block_lp(Sheet& sheet);
void prove_longest_first(Sheet& sheet);
void prove_budget_lagrangian(Sheet& sheet);
void prove_primal_dual(Sheet& sheet);
void prove_smith(Sheet& sheet);
/// For `lp-order` and `start-jobs`, which share their argument.
void prove_by_ends(Sheet& sheet);
void prove_first_fit(Sheet& sheet);
void prove_forbidden_intervals(Sheet& sheet);
void prove_list_scheduling(Sheet& sheet);

/// The end of a proof for k identical machines, each of which gains at least 1/(k + 1) of what the
/// earlier ones leave of the optimum.
void conclude_machine_by_machine(Sheet& sheet);

}  // namespace slotwise::why
