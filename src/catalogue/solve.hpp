// Runs one algorithm, and verifies what it returns.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "model/left_out.hpp"

namespace slotwise {

enum class Status { optimal, feasible, infeasible, unknown };

struct Result {
  Status status = Status::unknown;
  bool stopped = false;
  /// The verifier's, and absent where there is no schedule.
  std::optional<Value> value;
  /// There is one beside every value.
  std::optional<Bound> bound;
  std::optional<Guarantee> guarantee;
  /// By machine, then by start.
  Schedule schedule;
  std::vector<LeftOut> left_out;
  /// The jobs or edges that stand otherwise than in the result that the user started from.
  std::optional<std::vector<int>> moved;
};

/// Throws a `Refusal` where the algorithm cannot take the instance. The steps are left in the
/// context's trace.
Result solve(const Instance& instance, const Algorithm& algorithm, Context& context);

/// Verifies an outcome, as `solve` does: for those that an algorithm reports on the way.
Result conclude(const Instance& instance, Outcome outcome, bool stopped);

}  // namespace slotwise
