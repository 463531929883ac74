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

/// As `shift_point`, without a call for the usual number, which is whole as it stands.
inline std::int64_t shifted_whole(double number, int places) {
  const auto whole = static_cast<std::int64_t>(number);
  return places == 0 && real(whole) == number ? whole : shift_point(number, places);
}

/// A number that `choose_units` has seen, in ticks of its scale.
inline std::int64_t whole_ticks(const Scale& scale, double number) {
  const std::int64_t shifted = shifted_whole(number, scale.places) - scale.origin;
  return scale.step == 1 ? shifted : shifted / static_cast<std::int64_t>(scale.step);
}

}  // namespace slotwise
