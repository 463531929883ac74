#include "papers/machines/best_of_both.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "model/verify.hpp"
#include "papers/machines/forbidden_intervals.hpp"
#include "papers/machines/lp_rounding.hpp"

namespace slotwise::machines {
namespace {

enum Line { round_lp, forbid, choose };

/// √(log n / log log n) is below 3 for every n that an instance may have.
constexpr Value few_machines = 2;
/// So few that the second algorithm is quick, and worth a try whatever k is.
constexpr int few_jobs = 60;

Outcome run_part(const Algorithm& part, Line line, const Instance& instance, Context& context) {
  // Its own steps belong to other pseudocode.
  Trace trace = std::exchange(context.trace, {});
  Outcome outcome = part.run(instance, context);
  context.trace = std::move(trace);
  if (context.trace && outcome.schedule) {
    const std::string name = in_quotes(part.title);
    const Value used = verified_value(instance, *outcome.schedule);
    context.trace.add(schedule_step(*outcome.schedule, line,
                                    text(name, " uses ", counted(used, "machine"), ".")));
    context.trace.add(bound_step(instance, *outcome.bound, line,
                                 text("Its LP shows that every schedule needs at least ",
                                      counted(outcome.bound->whole, "machine"), ".")));
  }
  return outcome;
}

Outcome run(const Instance& instance, Context& context) {
  Outcome best = run_part(lp_rounding, round_lp, instance, context);
  if (context.stop.fired()) return best;
  if (context.report) context.report(best);
  std::string reason = text("With k = ", best.bound->whole,
                            " above √(log n / log log n), rounding alone has the guarantee.");
  if (best.bound->whole <= few_machines || count(instance.jobs) <= few_jobs) {
    const Outcome other = run_part(forbidden_intervals, forbid, instance, context);
    best.bound->whole = std::max(best.bound->whole, other.bound->whole);
    const bool wins = other.schedule && verified_value(instance, *other.schedule) <
                                            verified_value(instance, *best.schedule);
    if (wins) best.schedule = other.schedule;
    reason = wins ? "Forbidden intervals use fewer machines: keep their schedule."
                  : "Forbidden intervals do no better: keep the rounded schedule.";
  }
  if (context.trace) context.trace.add(schedule_step(*best.schedule, choose, reason));
  return best;
}

}  // namespace

const Algorithm best_of_both{
    .id = "best-of-both",
    .title = "Best of both",
    .objective = Objective::machines,
    .supports = {},
    .idea =
        "Randomised rounding is at its best when many machines are needed, since chance evens out. "
        "Forbidden intervals are at their best when few are. The better of the two has a smaller "
        "ratio than either has alone.",
    .pseudocode = {"round the LP at random; k ← its peak load, rounded up",
                   "if k is small, or the jobs are few, run forbidden intervals too",
                   "keep the schedule with fewer machines, and the higher bound"},
    .paper = papers::machines,
    .section = "§3, Corollary 1",
    .promise = "With one window for each job: O(√(log n / log log n)) on average.",
    .note =
        "It runs forbidden-intervals only where k is at most 2, as Corollary 1 allows, or where "
        "there are at most 60 jobs.",
    .example = "slide-to-flatten",
    .obstacle = [](const Instance& instance,
                   const Settings& settings) { return lp_rounding.obstacle(instance, settings); },
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!instance.shape.window_per_job) return std::nullopt;
      return Guarantee{.expected = true, .text = "O(√(log n / log log n))"};
    },
    .run = run,
};

}  // namespace slotwise::machines
