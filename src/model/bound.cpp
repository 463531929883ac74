#include "model/bound.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace slotwise {

Bound Bound::from_real(Objective objective, double limit) {
  if (std::isnan(limit)) throw std::logic_error("a bound is not a number");
  // No value is negative, and none comes near the upper end.
  limit = std::clamp(limit, 0.0, 4e18);
  const double margin = 1e-7 + 1e-12 * limit;
  const double safe = maximises(objective) ? limit + margin : std::max(0.0, limit - margin);
  const double whole = maximises(objective) ? std::floor(safe) : std::ceil(safe);
  // An LP's tolerances can leave a whole optimum a little short of whole.
  const bool is_whole = std::abs(whole - safe) < 1e-4 + 1e-8 * limit;
  return {static_cast<Value>(whole), is_whole ? std::nullopt : std::optional(limit)};
}

}  // namespace slotwise
