// The whole numbers that the core counts in. `Units` turns them back into the user's terms.
#pragma once

#include <cstdint>

#include "model/measure.hpp"

namespace slotwise {

using Time = Measure<struct TimeUnit>;
using Weight = Measure<struct WeightUnit>;
using Cost = Measure<struct CostUnit>;
using Height = std::int64_t;
/// What a schedule is worth: a weight, a time, their product or a count, by the objective.
using Value = std::int64_t;

/// Later than any time of an instance. A few of these can be added without overflow.
inline constexpr Time end_of_time = std::int64_t{1} << 61;

inline constexpr int any_machine = -1;

/// A container's size as an int, the type of every index here.
template <class Container>
constexpr int count(const Container& container) {
  return static_cast<int>(container.size());
}

constexpr double real(std::int64_t whole) { return static_cast<double>(whole); }

}  // namespace slotwise
