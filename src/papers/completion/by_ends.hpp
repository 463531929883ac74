// From an LP's completion times C̄ to a schedule (Hall, Schulz, Shmoys and Wein, §2 and §3).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// The jobs by C̄, with ties in input order as far as precedence allows. Traces bound and order.
std::vector<int> order_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace,
                               int bound_line = lp_line::bound, int order_line = lp_line::sort);

/// Schedule-by-C̄: the jobs whole, strictly in that order.
Outcome schedule_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace);

/// The same with preemption: the machines always work on the first jobs that are available.
Outcome preempt_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace);
/// Why that rule would give no valid schedule, or its LP would not fit.
std::optional<std::string> preemption_obstacle(const Instance& instance, const Settings& settings);

/// The ratios here are proven against the LP's value, so each run can be checked. Throws a
/// `Refusal` where rounding errors in the LP have cost the algorithm its guarantee.
Outcome certified(const Algorithm& algorithm, const Instance& instance, const Context& context,
                  Outcome outcome);

}  // namespace slotwise::completion
