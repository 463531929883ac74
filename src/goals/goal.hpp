// An objective as the search sees it: always a loss to be made least, put together from a loss for
// each job that runs. A job that is left out adds nothing. A concept, so that inner loops inline.
#pragma once

#include <algorithm>
#include <concepts>

#include "model/instance.hpp"

namespace slotwise::goals {

/// How the jobs' losses make the schedule's. Either starts from 0.
enum class Total { sum, maximum };

/// A goal that takes the maximum also has `last_end(window, loss)`: the last end that loses no
/// more.
template <class Type>
concept Goal = requires(const Window& window, Time end) {
  { Type::objective } -> std::convertible_to<Objective>;
  { Type::total } -> std::convertible_to<Total>;
  /// Of a job that ends then. It never falls as the end grows later.
  { Type::loss(window, end) } -> std::same_as<Value>;
};

template <Goal G>
constexpr Value combine(Value a, Value b) {
  return G::total == Total::sum ? a + b : std::max(a, b);
}

/// Turns a value into a loss, and a loss into a value.
constexpr Value as_loss(Objective objective, Value value) {
  return maximises(objective) ? -value : value;
}

}  // namespace slotwise::goals
