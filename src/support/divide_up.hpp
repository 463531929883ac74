// Whole division, rounded up.
#pragma once

#include "model/types.hpp"

namespace slotwise {

/// For a denominator above 0, and a numerator that is not negative.
constexpr Value divide_up(Wide numerator, Wide denominator) {
  return static_cast<Value>((numerator + denominator - 1) / denominator);
}

}  // namespace slotwise
