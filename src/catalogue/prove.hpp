// Sets a finished run beside an optimal schedule, and has its proof written.
#pragma once

#include "algorithm/proof.hpp"
#include "catalogue/solve.hpp"
#include "why/why.hpp"

namespace slotwise {

/// What to put in the context before the run: `proof`, or null where it would be of no use.
Proof* proof_to_fill(const Instance& instance, const Algorithm& algorithm, Proof& proof);

/// The search for the optimum takes what is left of the context's time, and 3 seconds at most.
why::Why prove(const Instance& instance, const Algorithm& algorithm, const Context& context,
               const Result& result);

}  // namespace slotwise
