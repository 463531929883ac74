#include "papers/completion/lp_order_time_indexed.hpp"

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/time_indexed/by_sequences.hpp"
#include "papers/completion/time_indexed/tick_by_tick.hpp"

namespace slotwise::completion {
namespace {

constexpr std::string_view range_of_nine =
    "Constraint (9) is printed for t from the predecessor's length on. That lets a short successor "
    "end before its predecessor in the LP, whose order is then no schedule. The paper's own "
    "sentence says \"for all t\", so this is a slip in a range, and holding (9) from t = 0 mends "
    "it.";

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

/// Says so where the LP ends a job before one that it must follow.
void trace_overtaking(const Instance& instance, const Relaxation& lp, Trace& trace) {
  for (int job = 0; job < count(instance.jobs) && trace; ++job) {
    for (const int earlier : instance.jobs[job].after) {
      if (lp.ends[job] >= lp.ends[earlier] - 1e-6) continue;
      return trace.add(
          {.line = lp_line::cut,
           .reason =
               text("The LP meets (9) as printed, yet it ends ", instance.name(job), " at ",
                    instance.units.time_near(lp.ends[job]), ", before its predecessor ",
                    instance.name(earlier), ", at ", instance.units.time_near(lp.ends[earlier]),
                    ". That order is no schedule, so the predecessor is moved ahead."),
           .jobs = {earlier, job}});
    }
  }
}

Outcome run_as_printed(const Instance& instance, Context& context) {
  Relaxation lp = solve_tick_by_tick(instance, context, PrecedenceFrom::first_end);
  if (preemption_can_help(instance)) lp.bound.reset();
  trace_overtaking(instance, lp, context.trace);
  return schedule_by_ends(instance, lp, context.trace);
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
        "where preemption is allowed and could help, there is no guarantee, and the LP is no "
        "bound.",
    .erratum = range_of_nine,
    .note = "With releases, the horizon is the last release plus all lengths.",
    .example = "chains-of-jobs",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

const Algorithm lp_order_time_indexed_as_printed{
    .id = "lp-order-time-indexed-as-printed",
    .title = "The time-indexed LP, as printed",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Let an LP spread each job in shares over all its start times, and run the jobs by their "
        "mean ends. "
        "As printed, precedence binds only from the time at which the predecessor can first end. "
        "So a successor can slip in before that, and the bound is weaker.",
    .pseudocode =
        {"minimise Σ weight × C̄, over shares of each job at each start time",
         "  while a job starts ahead of a predecessor that could have ended: add that cut",
         "bound ← the LP's value", "for each job, by C̄, as far as precedence allows",
         "  run it as early as it can go"},
    .paper = papers::completion,
    .section = "§2.1, constraints (8) to (12)",
    .promise = "None. The LP's value is still a bound, wherever preemption cannot help.",
    .erratum = range_of_nine,
    .example = "chains-of-jobs",
    .worst_case = "time-indexed-erratum",
    .obstacle = [](const Instance& instance,
                   const Settings& settings) -> std::optional<std::string> {
      if (instance.shape.precedence) return obstacle(instance, settings);
      return "It differs from its repair only in how it treats precedence, and this instance has "
             "none. Use lp-order-time-indexed.";
    },
    .run = run_as_printed,
};

}  // namespace slotwise::completion
