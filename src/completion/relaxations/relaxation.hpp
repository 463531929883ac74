// What every LP of Hall, Schulz, Shmoys and Wein, §2 and §3, hands to a scheduling rule: a
// completion time C̄ for each job, and a bound.
#pragma once

#include <optional>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "completion/tasks.hpp"

namespace slotwise::completion {

struct Relaxation {
  /// After a stop they may break the LP's constraints.
  std::vector<double> ends;
  std::optional<Bound> bound;
};

/// Σ w C̄ for an LP that was solved exactly, summed so that its error does not grow with the jobs.
Bound bound_at(const std::vector<Task>& tasks, const std::vector<double>& ends);

/// Each job as a bar that ends at its C̄, for the trace. They overlap where the LP cheats.
std::vector<Piece> bars_at(const Instance& instance, const std::vector<Task>& tasks,
                           const std::vector<double>& ends);
std::vector<Label> labels_at(const Instance& instance, const std::vector<double>& ends);

/// The jobs by C̄, with ties in input order as far as precedence allows. Traces bound and order.
std::vector<int> order_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace,
                               int bound_line, int order_line);

/// The ratios here are proven against the LP's value, so each run can be checked. Throws a
/// `Refusal` where rounding errors in the LP have cost the algorithm its guarantee.
Outcome certified(const Algorithm& algorithm, const Instance& instance, const Context& context,
                  Outcome outcome);

}  // namespace slotwise::completion
