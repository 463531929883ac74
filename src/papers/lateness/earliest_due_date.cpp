#include "papers/lateness/earliest_due_date.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/completion/rules/lists.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::lateness {
namespace {

enum Line { sort, each_moment, start_job, state_bound };

/// The latest on any of the job's machines, so that a bound holds wherever it runs.
Time due_date(const Instance& instance, int job) {
  Time due = -end_of_time;
  for (const Window& window : instance.windows_of(job)) due = std::max(due, window.due);
  return due;
}

/// One of the first k jobs of the list ends after all their work, and is due no later than the kth.
Bound prefix_bound(const Instance& instance, const std::vector<completion::Task>& tasks,
                   const std::vector<int>& list, Trace& trace) {
  struct Witness {
    int job = 0;
    bool alone = false;
    Time end = 0;
    Time late = 0;
  } worst;
  Time first = end_of_time;
  Time work = 0;
  for (const int job : list) {
    const completion::Task& task = tasks[job];
    first = std::min(first, task.release);
    work += task.length;
    const Time together = first + divide_up(work, instance.machines);
    const Time end = std::max(together, task.release + task.length);
    const Time late = end - due_date(instance, job);
    if (late > worst.late) worst = {job, end > together, end, late};
  }
  const Bound bound{worst.late};
  if (!trace || worst.late == 0) return bound;
  const Units& units = instance.units;
  const std::string due = units.time(due_date(instance, worst.job));
  trace.add(bound_step(
      instance, bound, state_bound,
      text(worst.alone ? text(instance.name(worst.job), " is due at ", due, ", and cannot end")
                       : text("The jobs that are due by ", due, " cannot all end"),
           " before ", units.time(worst.end), ", so every schedule has a job that is ",
           units.length(worst.late), " late.")));
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  const std::vector<completion::Task> tasks = completion::tasks_with_raised_releases(instance);
  const std::vector<int> list =
      sorted_by(indices(count(tasks)), [&](int job) { return due_date(instance, job); });
  if (context.trace && !list.empty()) {
    Step step{.line = sort, .reason = text("By due date, the list is ", instance.names(list), ".")};
    for (const int job : list) {
      const Time due = due_date(instance, job);
      step.labels.push_back(
          {job, due < end_of_time ? "due " + instance.units.time(due) : "never due"});
    }
    context.trace.add(std::move(step));
  }
  completion::Timetable timetable(instance);
  schedule_by_list(instance, tasks, list, 0, timetable, context.trace, start_job);
  return {timetable.take(), prefix_bound(instance, tasks, list, context.trace)};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.machines > 1 || instance.shape.precedence || !has_equal_releases(instance))
    return std::nullopt;
  return Guarantee{1};
}

}  // namespace

const Algorithm earliest_due_date{
    .id = "earliest-due-date",
    .title = "Earliest due date first",
    .objective = Objective::lateness,
    .supports = {Feature::unrelated, Feature::precedence},
    .idea =
        "Run the jobs in the order of their due dates, whatever their lengths. Where two "
        "neighbours are out of that order, swapping them makes neither later than the later of "
        "them was. Releases break that argument: a long job may start just before an urgent one "
        "arrives.",
    .pseudocode = {"list the jobs by due date", "whenever a machine is free",
                   "  start the first job of the list that is available",
                   "bound ← from the work that is due by each date"},
    .paper = papers::jackson,
    .section = "the rule for one machine",
    .promise = "The optimum on one machine, with equal releases and no precedence.",
    .example = "random-lateness",
    .worst_case = "earliest-due-date-releases",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::lateness
