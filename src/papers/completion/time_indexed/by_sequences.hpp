// The time-indexed LP without precedence, solved far faster. Whatever keeps to the capacity is a
// mixture of sequences that do not overlap but may repeat or omit jobs, so generate those as
// columns, by shortest paths (the method of Van den Akker, Hurkens and Savelsbergh).
#pragma once

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

Relaxation solve_by_sequences(const Instance& instance, Context& context);

}  // namespace slotwise::completion
