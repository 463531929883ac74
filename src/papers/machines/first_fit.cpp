#include "papers/machines/first_fit.hpp"

#include <algorithm>
#include <span>

#include "model/text.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "support/order.hpp"

namespace slotwise::machines {
namespace {

enum Line { each_job, find_machine, put, open, prove };

/// Among equal starts, the shortest. Some window must have room from `free` on.
Run earliest_run(const Instance& instance, std::span<const int> windows, int machine, Time free) {
  std::optional<Run> best;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    if (free > window.latest_start()) continue;
    const Run run = run_at(instance, index, machine, std::max(free, window.release));
    if (!best || std::pair(run.start, run.end) < std::pair(best->start, best->end)) best = run;
  }
  return best.value();
}

/// The runs are in the order in which they were placed.
void trace_runs(const Instance& instance, const std::vector<Run>& runs, Trace& trace) {
  const Units& units = instance.units;
  std::vector<Time> free_from;
  for (const Run& run : runs) {
    if (!trace) return;
    Time latest = 0;
    for (const Window& window : instance.windows_of(run.job)) {
      latest = std::max(latest, window.latest_start());
    }
    const auto longest = std::min_element(free_from.begin(), free_from.end());
    trace.charge(free_from.size());
    trace.add({.kind = StepKind::consider,
               .line = find_machine,
               .reason = text("Next is ", instance.name(run.job), ", which must start by ",
                              units.time(latest), ". ",
                              free_from.empty() ? "No machine is open yet."
                                                : text("The first machine to be free is free from ",
                                                       units.time(*longest), ".")),
               .jobs = {run.job},
               .now = latest});
    const bool opens = run.machine == count(free_from);
    if (opens) free_from.emplace_back();
    free_from[run.machine] = run.end;
    trace.add({.kind = StepKind::place,
               .line = opens ? open : put,
               .reason = text(opens ? "None is free in time: open " : "That is in time: use ",
                              instance.machine_name(run.machine), ", and run ",
                              instance.name(run.job), " ", units.during(run.start, run.end), "."),
               .runs = {piece(run)},
               .figures = {{"value", real(count(free_from))}}});
  }
}

// It never asks the stop: a schedule must hold every job, and no way to one is quicker.
Outcome run(const Instance& instance, Context& context) {
  const Workload workload = workload_of(instance);
  std::vector<Run> runs = first_fit_runs(instance, workload.windows);
  const Crowding crowding = quick_bound(outlines_of(instance, workload.windows));
  const Bound bound{crowding.machines};

  trace_instant_jobs(instance, workload, context.trace, each_job);
  trace_runs(instance, runs, context.trace);
  if (context.trace && !runs.empty()) {
    Step step = bound_step(instance, bound, prove, explain(instance, crowding));
    step.spans = {{crowding.start, crowding.end, "needs " + counted(bound.whole, "machine")}};
    context.trace.add(std::move(step));
  }
  return {.schedule = schedule_of(workload, std::move(runs)), .bound = bound};
}

}  // namespace

std::vector<Run> first_fit_runs(const Instance& instance, const std::vector<int>& windows) {
  const std::vector<Outline> jobs = outlines_of(instance, windows);
  const std::vector<int> offsets = job_offsets(instance, windows);
  std::vector<Run> runs;
  runs.reserve(jobs.size());
  MinHeap<std::pair<Time, int>> free_from;
  for (const int j : sorted_by(indices(count(jobs)), [&](int j) { return jobs[j].latest_start; })) {
    std::pair<Time, int> machine{jobs[j].release, count(free_from)};
    if (!free_from.empty() && free_from.top().first <= jobs[j].latest_start) {
      machine = free_from.top();
      free_from.pop();
    }
    const auto own = std::span(windows).subspan(offsets[j], offsets[j + 1] - offsets[j]);
    runs.push_back(earliest_run(instance, own, machine.second, machine.first));
    free_from.emplace(runs.back().end, machine.second);
  }
  return runs;
}

const Algorithm first_fit{
    .id = "first-fit",
    .title = "First fit",
    .objective = Objective::machines,
    .supports = {},
    .idea =
        "Take the most urgent job first: the one whose latest possible start comes soonest. Run it "
        "as early as it can go on the machine that has been free longest, and open a new machine "
        "only where that is too late. Fixed intervals then get just as many machines as overlap at "
        "one instant.",
    .pseudocode = {"for each job, by latest possible start",
                   "  find the machine that has been free longest",
                   "  if it is free in time, start the job there as early as it can",
                   "  otherwise open a machine for the job",
                   "bound the optimum by the most crowded stretch of time"},
    .promise = "The optimum for fixed intervals. Nothing where jobs have a choice.",
    .example = "rooms-for-meetings",
    .fast = true,
    .guarantee = [](const Instance& instance, const Settings&) -> std::optional<Guarantee> {
      if (!instance.shape.fixed_intervals()) return std::nullopt;
      return Guarantee{1};
    },
    .run = run,
};

}  // namespace slotwise::machines
