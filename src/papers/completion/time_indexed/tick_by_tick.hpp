// The time-indexed LP as it stands. The precedence constraints (9), from time 0 on, are added as
// they are violated.
#pragma once

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

Relaxation solve_tick_by_tick(const Instance& instance, Context& context);

}  // namespace slotwise::completion
