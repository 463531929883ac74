// Checks a schedule against the rules and computes its value. It shares no code with any
// algorithm, and no result leaves the solver without passing it.
#pragma once

#include <string>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

struct Verdict {
  /// Meaningful for a valid schedule only.
  Value value = 0;
  /// One sentence for each broken rule, up to a hundred.
  std::vector<std::string> problems;

  bool valid() const { return problems.empty(); }
};

Verdict verify(const Instance& instance, const Schedule& schedule);

/// The value of a schedule that an algorithm made. Throws a `std::logic_error` if it is not valid.
Value verified_value(const Instance& instance, const Schedule& schedule);

}  // namespace slotwise
