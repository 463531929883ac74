// A proven limit on the optimum.
#pragma once

#include <optional>

#include "model/objective.hpp"

namespace slotwise {

struct Bound {
  /// The optimum is a whole number of ticks, so this is the limit rounded towards it.
  Value whole = 0;
  /// The limit itself, where it is not whole. An algorithm that solves an LP reports this, since
  /// the LP's own gap is part of its lesson.
  std::optional<double> fractional;

  double limit() const { return fractional.value_or(real(whole)); }

  /// From a limit computed in floating point, whose error must be below 1e-7 + 1e-12 × its size.
  static Bound from_real(Objective objective, double limit);
};

}  // namespace slotwise
