// The value of a schedule that is trusted to be valid, which is quicker than verifying it.
#pragma once

#include "model/schedule.hpp"

namespace slotwise::goals {

/// A job may have several runs. Machines that are counted must be numbered from 0 up.
Value value_of(const Instance& instance, const Schedule& schedule);

}  // namespace slotwise::goals
