#include "papers/completion/smith.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/rules/lists.hpp"
#include "support/divide_up.hpp"

namespace slotwise::completion {
namespace {

enum Line { sort, each_moment, start_job, state_bound };

Step ratios_step(const Instance& instance, const std::vector<Task>& tasks,
                 const std::vector<int>& list) {
  const Units& units = instance.units;
  Step step{.line = sort,
            .reason = text("By length over weight, the list is ", instance.names(list),
                           ". Of two neighbours on a machine, the smaller ratio should go first.")};
  for (const int job : list) {
    step.labels.push_back({job, text("p/w = ", units.length(tasks[job].length), "/",
                                     units.weight(tasks[job].weight))});
  }
  return step;
}

/// Eastman, Even and Isaacs: with all jobs available at once, m machines cost at least
/// (the optimum on one machine + (m − 1)/2 × Σ w p) / m. Preemption does not lower that.
Bound bound_for(const Instance& instance, const std::vector<Task>& tasks,
                const std::vector<int>& list, Trace& trace) {
  Time now = 0;
  Value on_one = 0;
  Value own_lengths = 0;
  Value no_waiting = 0;
  for (const int job : list) {
    const Task& task = tasks[job];
    now += task.length;
    on_one += task.weight * now;
    own_lengths += task.weight * task.length;
    no_waiting += task.weight * (task.release + task.length);
  }
  const Wide m = instance.machines;
  const Value shared = divide_up(2 * Wide{on_one} + (m - 1) * own_lengths, 2 * m);
  const Bound bound{std::max(shared, no_waiting)};
  if (trace) {
    std::string reason = text("On one machine, with every job available at 0, this list is ",
                              "optimal and costs ", instance.units.value(on_one));
    if (m > 1)
      reason += text(", so ", instance.machines, " machines cost at least ",
                     instance.units.value(shared));
    if (no_waiting > shared)
      reason = text("Even if no job waited, the cost would be ", instance.units.value(no_waiting));
    trace.add(bound_step(instance, bound, state_bound, reason + "."));
  }
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  const std::vector<Task> tasks = tasks_with_raised_releases(instance);
  const std::vector<int> list = ratio_order(tasks);
  if (context.trace && !list.empty()) context.trace.add(ratios_step(instance, tasks, list));
  Timetable timetable(instance);
  schedule_by_list(instance, tasks, list, 0, timetable, context.trace, start_job);
  return {timetable.take(), bound_for(instance, tasks, list, context.trace)};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (!independent_on_identical(instance) || instance.shape.releases) return std::nullopt;
  return Guarantee{instance.machines == 1 ? 1 : (1 + std::sqrt(2.0)) / 2};
}

}  // namespace

const Algorithm smith{
    .id = "smith",
    .title = "Smith's rule: least length per weight first",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "List the jobs by length over weight, and give each machine that falls free the first "
        "job of the list that is available. On one machine, swapping two neighbours that are out "
        "of this order always helps, so the list is optimal. Releases and precedence break that "
        "argument, and the rule can then be far off.",
    .pseudocode = {"list the jobs by length / weight", "whenever a machine is free",
                   "  start the first job of the list that is available",
                   "bound ← from the list's cost on one machine"},
    .paper = papers::completion,
    .section = "§1 and §3.1 (the rules of Smith, and of Kawaguchi and Kyan)",
    .promise =
        "With no releases and no precedence: the optimum on one machine, and (1 + √2)/2 on "
        "identical machines.",
    .example = "short-and-heavy-first",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
