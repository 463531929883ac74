// Phrases that the reasons in many traces use.
#pragma once

#include <string>

#include "model/bound.hpp"
#include "model/schedule.hpp"

namespace slotwise {

/// "Survey from 3 to 8 on North dish".
std::string describe(const Instance& instance, const Run& run);
/// The limit in the user's units, with its fraction if it has one.
std::string describe(const Instance& instance, const Bound& bound);

}  // namespace slotwise
