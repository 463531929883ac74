// The time-indexed LP as it stands. The precedence constraints (9) are added as
// they are violated.
#pragma once

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// The paper's range for (9) begins only when the predecessor can first end.
enum class PrecedenceFrom { time_zero, first_end };

Relaxation solve_tick_by_tick(const Instance& instance, Context& context,
                              PrecedenceFrom from = PrecedenceFrom::time_zero);

}  // namespace slotwise::completion
