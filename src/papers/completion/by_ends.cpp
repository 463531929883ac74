#include "papers/completion/by_ends.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/phrases.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"
#include "papers/completion/precedence_order.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"
#include "papers/completion/rules/lists.hpp"
#include "papers/completion/rules/preemption.hpp"
#include "support/order.hpp"

namespace slotwise::completion {

std::vector<int> order_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace,
                               int bound_line, int order_line) {
  const std::vector<double>& ends = relaxation.ends;
  std::vector<int> order = sorted_by(indices(count(ends)), [&](int job) { return ends[job]; });
  // Rounding errors must not decide between jobs that the LP ties.
  for (int from = 0, to = 0; from < count(order); from = to) {
    const double tied = ends[order[from]] + 1e-11 * std::abs(ends[order[from]]);
    while (to < count(order) && ends[order[to]] <= tied) ++to;
    if (to > from + 1) std::sort(order.begin() + from, order.begin() + to);
  }
  order = respecting_precedence(instance, std::move(order));
  if (!trace || order.empty()) return order;
  if (const std::optional<Bound>& bound = relaxation.bound) {
    trace.add(bound_step(instance, *bound, bound_line,
                         text("Every schedule satisfies the LP, so none costs less than ",
                              describe(instance, *bound), ".")));
  }
  trace.add(
      {.kind = StepKind::phase,
       .line = order_line,
       .reason = text("By the LP's completion times C̄, the order is ", instance.names(order), "."),
       .labels = labels_at(instance, ends)});
  return order;
}

Outcome schedule_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace) {
  const std::vector<int> order = order_by_ends(instance, relaxation, trace);
  return {schedule_in_order(instance, order, ZeroLengths::in_turn, trace, lp_line::rule).take(),
          relaxation.bound};
}

Outcome preempt_by_ends(const Instance& instance, const Relaxation& relaxation, Trace& trace) {
  const std::vector<int> list = order_by_ends(instance, relaxation, trace);
  return {schedule_preemptively(instance, list, trace, lp_line::rule), relaxation.bound};
}

std::optional<std::string> preemption_obstacle(const Instance& instance, const Settings& settings) {
  if (instance.shape.machines == Machines::unrelated)
    return "It moves jobs between machines, so they must be identical. Use greedy-lp-interval or "
           "auto.";
  // Everything happens at whole ticks, so a job of one tick is never interrupted.
  const auto lasts = [](const Window& window) { return window.length > 1; };
  if (instance.preemptive || std::none_of(instance.windows.begin(), instance.windows.end(), lasts))
    return completion_lp_obstacle(instance, settings);
  return text("It interrupts jobs, and this instance does not allow that. Use ",
              instance.machines == 1 ? "lp-order" : "interval-schedule",
              ", or set \"preemptive\" to true.");
}

Outcome certified(const Algorithm& algorithm, const Instance& instance, const Context& context,
                  Outcome outcome) {
  const std::optional<Guarantee> guarantee = guarantee_for(algorithm, instance, context.settings);
  if (context.stop.fired() || !guarantee || !outcome.schedule || !outcome.bound) return outcome;
  const double value = real(verified_value(instance, *outcome.schedule));
  if (value <= guarantee->ratio.value_or(1) * real(outcome.bound->whole) * (1 + 1e-6))
    return outcome;
  throw Refusal(
      "Its lengths, releases or weights are too far apart for the LP to be solved accurately. "
      "Use auto.");
}

}  // namespace slotwise::completion
