#include "papers/completion/mean_busy_time.hpp"

#include "algorithm/papers.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "papers/completion/rules/lists.hpp"

namespace slotwise::completion {
namespace {

enum Line { preempt, find_ends, state_bound, sort, start_job };

Outcome run(const Instance& instance, Context& context) {
  Trace& trace = context.trace;
  const std::vector<Task> tasks = tasks_with_raised_releases(instance);
  const std::vector<Stint> stints = run_fast_machine(instance, tasks, Priority::ratio);
  trace_stints(instance, tasks, stints, Priority::ratio, trace, preempt);
  const Relaxation lp = mean_busy_times(instance, tasks, stints);
  if (trace && !tasks.empty()) {
    trace.add({.line = find_ends,
               .reason =
                   "A job's C̄ is the mean of the times at which it is worked on, plus half "
                   "its length. For a job that runs in one piece on one machine, that is its end.",
               .labels = labels_at(instance, lp.ends)});
  }
  const std::vector<int> order = order_by_ends(instance, lp, trace, state_bound, sort);
  return {schedule_in_order(instance, order, ZeroLengths::aside, trace, start_job).take(),
          lp.bound};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.machines > 1 || instance.shape.precedence) return std::nullopt;
  return Guarantee{3};
}

}  // namespace

const Algorithm mean_busy_time{
    .id = "mean-busy-time",
    .title = "Mean busy time: an LP solved by preempting",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Allow preemption, and always work on the released job with the least length per "
        "weight. That schedule solves an LP in which a job ends half its length after the mean "
        "of the times at which it is worked on, so it gives a bound. Then run the jobs whole, in "
        "the order of those ends.",
    .pseudocode = {"preemptively, run the released job of least length / weight",
                   "C̄ ← mean busy time + length / 2", "bound ← Σ weight × C̄", "for each job, by C̄",
                   "  run it whole, as early as it can go"},
    .paper = papers::completion,
    .section = "§2.2 (Dyer and Wolsey's LP)",
    .promise = "On one machine, with releases but no precedence: 3.",
    .note =
        "Work on a job starts at its release. The LP divides by the length, so jobs of length 0 "
        "are set aside, and end as soon as they may.",
    .example = "worth-waiting-for",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
