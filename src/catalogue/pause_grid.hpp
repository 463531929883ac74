// The times at which a preemptive job may be interrupted: multiples of the instance's time step, or
// of a part of it.
#pragma once

#include "algorithm/settings.hpp"
#include "model/instance.hpp"

namespace slotwise {

inline constexpr Parameter pause_grid{
    .name = "grid",
    .about = "With preemption: into how many parts to cut the time step, at which jobs may pause",
    .standard = 1,
    .min = 1,
    .max = 1000};

/// Whether interruptions between the multiples of the step might give a better schedule. They do
/// not on one machine, nor on identical machines without precedence.
bool grid_can_matter(const Instance& instance);

/// With the step cut into `parts`, and a warning wherever the grid can matter. Throws an
/// `InputError` where a part is not a decimal that can be written.
Instance build_on_grid(const Draft& draft, int parts);

}  // namespace slotwise
