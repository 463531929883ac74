#include "papers/throughput/greedy.hpp"

#include <algorithm>

#include "algorithm/earliest_finish.hpp"
#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/special_cases.hpp"

namespace slotwise::throughput {
namespace {

enum Line { each_machine, while_fits, find_finishes, take_first, advance };

void trace_choice(const Instance& instance, const EarliestFinish& finishes, Time now,
                  const Run& taken, Trace& trace) {
  const Units& units = instance.units;
  std::vector<Run> before = finishes.candidates(now);
  const int fitting = count(before);
  std::vector<int> lost = jobs_of(before);
  const std::vector<int> still = jobs_of(finishes.candidates(taken.end));
  std::erase_if(lost, [&](int job) {
    return job == taken.job || std::binary_search(still.begin(), still.end(), job);
  });

  // The closest rivals are enough to see why the choice fell as it did.
  constexpr int most_shown = 20;
  std::stable_sort(before.begin(), before.end(), [](auto& a, auto& b) { return a.end < b.end; });
  before.resize(std::min(fitting, most_shown));
  trace.add({.kind = StepKind::consider,
             .line = find_finishes,
             .reason = text("From ", units.time(now), " on, ", counted(fitting, "job"),
                            fitting == 1 ? " still fits" : " still fit",
                            instance.on_machine(taken.machine), ". See when each could finish."),
             .runs = pieces(before),
             .now = now});
  trace.add({.kind = StepKind::place,
             .line = take_first,
             .reason = text("Take ", instance.name(taken.job), ": ",
                            fitting == 1 ? "it is the only job that still fits, and it finishes at "
                                         : text("of the ", fitting,
                                                " jobs that still fit, it can finish first, at "),
                            units.time(taken.end), "."),
             .runs = {piece(taken)}});
  trace.charge(instance.windows.size());
  if (lost.empty()) return;
  trace.add({.kind = StepKind::reject,
             .line = advance,
             .reason = text("Move on to ", units.time(taken.end), ". That is too late for ",
                            instance.names(lost), instance.on_machine(taken.machine), "."),
             .jobs = lost,
             .now = taken.end});
}

Outcome run(const Instance& instance, Context& context) {
  Schedule schedule;
  std::vector<bool> done = place_instant_jobs(instance, schedule, context.trace);
  MachineWindows windows(instance, sorted_by_release(instance, all_windows(instance)));

  std::optional<EarliestFinish> finishes;
  for (int machine = 0; machine < instance.machines && !context.stop.fired(); ++machine) {
    if (!finishes || instance.shape.machines == Machines::unrelated) {
      const std::vector<int> own = windows.on(machine, done);
      if (!own.empty() && context.stop.requested_after(20 * count(own))) break;
      finishes.emplace(instance, machine, own, done);
    }
    finishes->move_to(machine);
    if (!finishes->next(0)) continue;
    announce_machine(instance, machine, context.trace, each_machine);
    Time now = 0;
    while (const std::optional<Run> taken = finishes->next(now)) {
      if (context.stop.requested_after(context.trace ? count(instance.windows) : 20)) break;
      if (context.trace) trace_choice(instance, *finishes, now, *taken, context.trace);
      schedule.runs.push_back(*taken);
      done[taken->job] = true;
      now = taken->end;
    }
  }
  trim_to_budget(instance, schedule, context.trace, advance);
  return {.schedule = std::move(schedule)};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!instance.shape.plain() || !instance.shape.equal_weights) return std::nullopt;
  if (instance.shape.machines != Machines::identical) return Guarantee{2};
  return Guarantee{machine_by_machine_ratio(instance.machines + 1, instance.machines)};
}

}  // namespace

const Algorithm greedy{
    .id = "greedy",
    .title = "Greedy: earliest finish first",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Whenever the machine is free, run the job that would finish soonest. Each job it takes "
        "can block at most one job of the best schedule. With several machines, fill them one "
        "after another.",
    .pseudocode = {"for each machine, with t ← 0", "  while some job still fits after t",
                   "    find each job's earliest finish", "    take the job that finishes first",
                   "    t ← its finish"},
    .paper = papers::throughput,
    .section = "§3",
    .promise =
        "With equal weights, no heights and no budget: 2. On k identical machines, "
        "(k+1)^k / ((k+1)^k − k^k), which falls to 1.58 as k grows.",
    .example = "first-to-finish",
    .worst_case = "greedy-worst-case",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
