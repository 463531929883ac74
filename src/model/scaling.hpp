// Finds the units in which every number of a draft is whole.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "model/draft.hpp"
#include "model/units.hpp"

namespace slotwise {

/// `more_times` must be whole too. Refuses a number that is negative where it may not be, or too
/// large; warns once for all that have more decimal places than are kept.
Units choose_units(const Draft& draft, std::span<const double> more_times,
                   std::vector<std::string>& warnings);

/// A number that `choose_units` has seen, in ticks of its scale.
std::int64_t whole_ticks(const Scale& scale, double number);

}  // namespace slotwise
