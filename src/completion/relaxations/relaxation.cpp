#include "completion/relaxations/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/phrases.hpp"
#include "completion/rules/lists.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

/// Each job as a bar that ends at its C̄. They overlap where the LP cheats.
std::vector<Piece> bars_at(const Instance& instance, const std::vector<Task>& tasks,
                           const std::vector<double>& ends) {
  // These LPs do not choose machines, so each bar goes to the lane that clears first.
  MinHeap<std::pair<Time, int>> lanes;
  for (int lane = 0; lane < std::min(instance.machines, count(tasks)); ++lane)
    lanes.emplace(0, lane);
  std::vector<Piece> bars;
  for (const int job : sorted_by(indices(count(tasks)), [&](int j) { return ends[j]; })) {
    const Time end = std::max<Time>(std::llround(ends[job]), tasks[job].length);
    const int lane = lanes.top().second;
    lanes.pop();
    lanes.emplace(end, lane);
    bars.push_back({job, lane, end - tasks[job].length, end});
  }
  return bars;
}

}  // namespace

Bound bound_at(const std::vector<Task>& tasks, const std::vector<double>& ends) {
  // Kahan's summation.
  double sum = 0;
  double lost = 0;
  for (int job = 0; job < count(tasks); ++job) {
    const double term = real(tasks[job].weight) * ends[job] - lost;
    const double next = sum + term;
    lost = (next - sum) - term;
    sum = next;
  }
  return Bound::from_real(Objective::completion, sum);
}

Step solution_step(const Instance& instance, const std::vector<Task>& tasks,
                   const std::vector<double>& ends, int cuts) {
  double value = 0;
  for (int job = 0; job < count(tasks); ++job) value += real(tasks[job].weight) * ends[job];
  return {.kind = StepKind::fractional,
          .line = lp_line::solve,
          .reason = text(cuts == 0 ? "With no cuts added" : "After " + counted(cuts, "cut"),
                         ", the LP's value is ", instance.units.value_near(value), "."),
          .runs = bars_at(instance, tasks, ends),
          .labels = labels_at(instance, ends),
          .figures = {{"LP", instance.units.values.to_user(value)}}};
}

std::vector<Label> labels_at(const Instance& instance, const std::vector<double>& ends) {
  std::vector<Label> labels;
  labels.reserve(ends.size());
  for (const double end : ends)
    labels.push_back({count(labels), "C̄ = " + instance.units.time_near(end)});
  return labels;
}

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
