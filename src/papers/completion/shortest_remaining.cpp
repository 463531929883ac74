#include "papers/completion/shortest_remaining.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "papers/completion/rules/preemption.hpp"

namespace slotwise::completion {
namespace {

enum Line { each_event, run_shortest, interrupt, state_bound };

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.machines > 1 || instance.shape.precedence || !instance.shape.equal_weights)
    return std::nullopt;
  return Guarantee{1};
}

Outcome run(const Instance& instance, Context& context) {
  Outcome outcome{schedule_by_work_left(instance, context.trace, run_shortest)};
  if (guarantee(instance, context.settings) || instance.jobs.empty()) return outcome;
  const std::vector<Task> tasks = tasks_with_raised_releases(instance);
  const Bound bound =
      mean_busy_times(instance, tasks, run_fast_machine(instance, tasks, Priority::ratio))
          .bound.value_or(Bound{});
  outcome.bound = bound;
  if (context.trace) {
    context.trace.add(
        bound_step(instance, bound, state_bound,
                   text("The LP of mean busy times shows that no schedule costs less than ",
                        describe(instance, bound), ".")));
  }
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  // A job is interrupted only by one that becomes available while it runs.
  const bool all_at_once = has_equal_releases(instance) && !instance.shape.precedence;
  const auto lasts = [](const Window& window) { return window.length > 1; };
  if (instance.preemptive || all_at_once ||
      std::none_of(instance.windows.begin(), instance.windows.end(), lasts))
    return std::nullopt;
  return "It interrupts jobs, and this instance does not allow that. Use alpha-points, or set "
         "\"preemptive\" to true.";
}

}  // namespace

const Algorithm shortest_remaining{
    .id = "shortest-remaining",
    .title = "Shortest remaining time first",
    .objective = Objective::completion,
    .supports = {Feature::precedence, Feature::preemption},
    .idea =
        "Always work on the job that is nearest to its end, and interrupt it when a shorter one "
        "arrives. A schedule that does otherwise can trade time between two jobs so that one ends "
        "sooner and the other no later. The rule needs no knowledge of the jobs to come.",
    .pseudocode = {"whenever a job arrives or ends",
                   "  run the available job with the least work left",
                   "  if that takes another job's machine, interrupt that job",
                   "outside its class, bound ← the LP of mean busy times"},
    .paper = papers::schrage,
    .section = "the rule for one machine",
    .promise = "The optimum on one machine, with preemption, equal weights and no precedence.",
    .note = "On several machines, it runs as many of the jobs with the least work left.",
    .example = "short-jobs-arrive",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
