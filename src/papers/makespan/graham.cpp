#include "papers/makespan/graham.hpp"

#include "algorithm/papers.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/completion/rules/lists.hpp"
#include "papers/makespan/load_bound.hpp"
#include "support/order.hpp"

namespace slotwise::makespan {
namespace {

enum Line { make_list, each_moment, start_job, state_bound };

enum class ListOrder { as_given, longest_first };

Outcome run(const Instance& instance, Context& context, ListOrder order) {
  const std::vector<completion::Task> tasks = completion::tasks_with_raised_releases(instance);
  std::vector<int> list = indices(count(tasks));
  if (order == ListOrder::longest_first)
    list = sorted_by(std::move(list), [&](int job) { return -tasks[job].length; });
  if (context.trace && !list.empty()) {
    Step step{.line = make_list,
              .reason = text(order == ListOrder::as_given ? "As given" : "From the longest down",
                             ", the list is ", instance.names(list), ".")};
    for (const int job : list)
      step.labels.push_back({job, "p = " + instance.units.length(tasks[job].length)});
    context.trace.add(std::move(step));
  }
  completion::Timetable timetable(instance);
  schedule_by_list(instance, tasks, list, 0, timetable, context.trace, start_job);
  return {timetable.take(), load_bound(instance, tasks, context.trace, state_bound)};
}

bool is_graham_shop(const Instance& instance) {
  return instance.shape.machines != Machines::unrelated && has_equal_releases(instance);
}

}  // namespace

const Algorithm list_scheduling{
    .id = "list-scheduling",
    .title = "List scheduling: never leave a machine idle",
    .objective = Objective::makespan,
    .supports = {Feature::unrelated, Feature::precedence},
    .idea =
        "Whenever a machine falls free, give it the first job of the list that can start. Until "
        "the end, either all machines are busy or a job of one chain is running. The optimum is no "
        "shorter than either kind of time, so this takes less than twice as long.",
    .pseudocode = {"list the jobs as they are given", "whenever a machine is free",
                   "  start the first job of the list that is available",
                   "bound ← the mean load, or the longest chain"},
    .paper = papers::graham_lists,
    .section = "the bound for any list",
    .promise = "On m identical machines with equal releases, with or without precedence: 2 − 1/m.",
    .note = "On unrelated machines, each job goes where it ends first.",
    .example = "random-makespan-precedence",
    .worst_case = "list-scheduling-worst-case",
    .fast = true,
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!is_graham_shop(instance)) return std::nullopt;
      return Guarantee{2 - 1.0 / instance.machines};
    },
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, ListOrder::as_given); },
};

const Algorithm longest_processing_time{
    .id = "longest-processing-time",
    .title = "Longest processing time first",
    .objective = Objective::makespan,
    .supports = {Feature::unrelated, Feature::precedence},
    .idea =
        "List scheduling does worst when a long job starts last, so list the longest first. If the "
        "job that ends last takes at most a third of the optimum, it adds little to the mean load. "
        "If it takes more, no machine of the optimum has three such jobs, and the rule is optimal.",
    .pseudocode = {"list the jobs from the longest down", "whenever a machine is free",
                   "  start the first job of the list that is available",
                   "bound ← the mean load, the longest job, or two jobs that must share"},
    .paper = papers::graham_longest,
    .section = "the bound for independent jobs, longest first",
    .promise = "On m identical machines with equal releases and no precedence: 4/3 − 1/(3m).",
    .note =
        "On unrelated machines, the list goes by each job's least length, and each job goes where "
        "it ends first.",
    .example = "random-makespan",
    .worst_case = "longest-processing-time-worst-case",
    .fast = true,
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!is_graham_shop(instance) || instance.shape.precedence) return std::nullopt;
      return Guarantee{(4.0 * instance.machines - 1) / (3.0 * instance.machines)};
    },
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, ListOrder::longest_first); },
};

}  // namespace slotwise::makespan
