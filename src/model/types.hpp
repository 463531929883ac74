// The whole numbers that the core counts in. `Units` turns them back into the user's terms.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace slotwise {

using Time = std::int64_t;
using Weight = std::int64_t;
using Cost = std::int64_t;
using Height = std::int64_t;
/// What a schedule is worth: a weight, a time, their product or a count, by the objective.
using Value = std::int64_t;
/// Holds the product of any two of the above.
using Wide = __int128_t;

enum class Objective { throughput, coverage, completion, machines, matching };

inline constexpr int any_machine = -1;

std::string_view name_of(Objective objective);
std::optional<Objective> objective_named(std::string_view name);

/// The objectives that choose among the jobs maximise; those that must run them all minimise.
constexpr bool maximises(Objective objective) {
  return objective != Objective::completion && objective != Objective::machines;
}

constexpr bool better(Objective objective, Value a, Value b) {
  return maximises(objective) ? a > b : a < b;
}

/// A container's size as an int, the type of every index here.
template <class Container>
constexpr int count(const Container& container) {
  return static_cast<int>(container.size());
}

constexpr double real(std::int64_t whole) { return static_cast<double>(whole); }

}  // namespace slotwise
