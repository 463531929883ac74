#include "papers/completion/lp_order_time_indexed.hpp"

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/time_indexed/by_sequences.hpp"
#include "papers/completion/time_indexed/tick_by_tick.hpp"

namespace slotwise::completion {
namespace {

/// On one machine with no releases, some optimal schedule interrupts nothing.
bool preemption_can_help(const Instance& instance) {
  return instance.preemptive && (instance.shape.releases || instance.machines > 1);
}

Outcome run(const Instance& instance, Context& context) {
  Relaxation lp = instance.shape.precedence ? solve_tick_by_tick(instance, context)
                                            : solve_by_sequences(instance, context);
  if (preemption_can_help(instance)) lp.bound.reset();
  return certified(lp_order_time_indexed, instance, context,
                   schedule_by_ends(instance, lp, context.trace));
}

std::optional<std::string> obstacle(const Instance& instance, const Settings&) {
  constexpr int most_steps = 20'000;
  constexpr int most_variables = 400'000;
  if (instance.horizon <= most_steps && instance.horizon * count(instance.jobs) <= most_variables)
    return std::nullopt;
  return text("Its LP has a variable for each job and time step, with room for ", most_steps,
              " steps and ", most_variables, " variables, and there are ", instance.horizon,
              " steps for ", counted(count(instance.jobs), "job"), ". Use lp-order or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.machines > 1 || preemption_can_help(instance)) return std::nullopt;
  return Guarantee{instance.shape.releases ? 3.0 : 2.0};
}

}  // namespace

const Algorithm lp_order_time_indexed{
    .id = "lp-order-time-indexed",
    .title = "Schedule by the time-indexed LP",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Let an LP spread each job in shares over all its start times, with the machine never "
        "more than full. A job's completion time is the mean over its shares, and the jobs run "
        "in that order. The bound is usually very tight, but the LP grows with the horizon.",
    .pseudocode = {"minimise Σ weight × C̄, over shares of each job at each start time",
                   "  while a job starts ahead of a predecessor: add that cut",
                   "bound ← the LP's value", "for each job, by C̄",
                   "  run it as early as it can go"},
    .paper = papers::completion,
    .section = "§2.1 and §2.2 (Dyer and Wolsey's formulation)",
    .promise =
        "On one machine, with precedence: 2, or 3 with releases. The LP keeps jobs whole, so "
        "where preemption is allowed and could help, there is no guarantee and no bound.",
    .erratum =
        "The printed precedence constraint (9) starts only when the predecessor can first end, "
        "which lets a short successor finish before it; here it holds from time 0. With "
        "releases, the horizon is the last release plus all lengths.",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
