// Validates a draft and scales it to ticks.
#pragma once

#include <span>

#include "model/draft.hpp"
#include "model/instance.hpp"

namespace slotwise {

/// Throws an `InputError` for the first fault. Ticks are chosen so that `more_times`, the times of
/// a schedule to be checked or to start from, are whole too.
Instance build(const Draft& draft, std::span<const double> more_times = {});

}  // namespace slotwise
