#include "papers/completion/interval_schedule.hpp"

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/intervals/doubling.hpp"
#include "papers/completion/relaxations/completion_lp.hpp"
#include "papers/completion/rules/lists.hpp"

namespace slotwise::completion {
namespace {

enum Line { group = lp_line::sort, reserve, start_job };

/// The jobs of each interval, in the order of C̄, so that none is before a predecessor.
std::vector<std::vector<int>> groups_of(const Instance& instance, const std::vector<int>& order,
                                        const std::vector<double>& ends,
                                        const std::vector<bool>& done) {
  std::vector<std::vector<int>> groups(interval_count(instance));
  int interval = 0;
  for (const int job : order) {
    if (done[job]) continue;
    while (interval + 1 < count(groups) && ends[job] > real(interval_end(interval)) * (1 + 1e-9))
      ++interval;
    groups[interval].push_back(job);
  }
  return groups;
}

Step groups_step(const Instance& instance, const std::vector<std::vector<int>>& groups) {
  Step step{.line = group,
            .reason =
                "Cut time into intervals that double, and group the jobs by the interval that "
                "holds their C̄.",
            .spans = interval_spans(instance)};
  for (int interval = 0; interval < count(groups); ++interval) {
    for (const int job : groups[interval])
      step.labels.push_back({job, text("group ", interval + 1)});
  }
  return step;
}

Outcome run(const Instance& instance, Context& context) {
  Trace& trace = context.trace;
  const Units& units = instance.units;
  const Relaxation lp = solve_completion_lp(instance, Cuts::from_zero, context);
  const std::vector<int> order = order_by_ends(instance, lp, trace);
  Timetable timetable(instance);
  const auto groups =
      groups_of(instance, order, lp.ends, take_out_instant_jobs(instance, timetable, trace, group));
  if (trace && !order.empty()) trace.add(groups_step(instance, groups));

  const std::vector<Task> tasks = tasks_of(instance);
  std::vector<Span> blocks;
  Time work = 0;
  for (int interval = 0; interval < count(groups); ++interval) {
    // The paper's τ̄, rounded down: list scheduling takes a whole number of ticks, so it still fits.
    const Time start = interval_end(interval) + work / instance.machines;
    for (const int job : groups[interval]) work += tasks[job].length;
    if (trace && !groups[interval].empty()) {
      const Time end = interval_end(interval + 1) + work / instance.machines;
      blocks.push_back({start, end, text("group ", interval + 1)});
      trace.add(
          {.line = reserve,
           .reason = text("Group ", interval + 1, " gets the block ", units.during(start, end),
                          ": ", units.length(interval_end(interval)),
                          " for its longest chain, and the rest for its work per machine."),
           .jobs = groups[interval],
           .now = start,
           .spans = blocks});
    }
    schedule_by_list(instance, tasks, groups[interval], start, timetable, trace, start_job);
  }
  return certified(interval_schedule, instance, context, {timetable.take(), lp.bound});
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.shape.machines == Machines::unrelated) return std::nullopt;
  return Guarantee{7};
}

}  // namespace

const Algorithm interval_schedule{
    .id = "interval-schedule",
    .title = "Interval scheduling by the LP's completion times",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "Group the jobs by the doubling interval in which an LP ends them. Give each group a "
        "block of time so late that all its jobs are released, and so long that list scheduling "
        "is sure to fit. The idle time between the blocks is the price of a guarantee that holds "
        "with releases and precedence together.",
    .pseudocode = {"minimise Σ weight × C̄, within releases and precedence",
                   "  while a set of jobs ends too early for its work: add its cut",
                   "bound ← the LP's value",
                   "for each group of jobs with C̄ in (τ/2, τ], for τ = 1, 2, 4, …",
                   "  reserve the next τ + work / machines of time",
                   "  there, start an available job whenever a machine is free"},
    .paper = papers::completion,
    .section = "§3.3 (Interval-Schedule-by-C̄)",
    .promise = "On identical machines, with releases and precedence: 7.",
    .note =
        "The paper assumes whole numbers, and that no job can end before time 1. So time counts in "
        "the instance's own step, and the jobs that can end at 0 are taken out first. The idle "
        "time of the paper's blocks is kept, so the value is far from auto's.",
    .example = "doubling-groups",
    .obstacle = completion_lp_obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
