#include "papers/throughput/one_machine/one_machine.hpp"

#include <algorithm>

#include "algorithm/machine_windows.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/special_cases.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

bool is_one_plain_machine(const Instance& instance) {
  const ProblemClass& shape = instance.shape;
  return shape.machines == Machines::one && !shape.heights && !shape.budget &&
         shape.window_per_job && shape.length_per_job;
}

Schedule fill_machines(const Instance& instance, Context& context, MachineFiller fill, int line) {
  Schedule schedule;
  Trace& trace = context.trace;
  std::vector<bool> done(instance.jobs.size());
  MachineWindows windows(instance, all_windows(instance));
  for (int machine = 0; machine < instance.machines; ++machine) {
    const std::vector<int> own = heaviest_of_each_job(instance, windows.on(machine, done));
    if (own.empty()) continue;
    if (context.stop.requested_after(20 * count(own))) break;
    announce_machine(instance, machine, trace, 0);
    std::vector<int> lasting;
    std::vector<Run> instant;
    for (const int index : own) {
      const Window& window = instance.windows[index];
      if (window.length > 0) lasting.push_back(index);
      if (window.length == 0) instant.push_back(run_at(instance, index, machine, window.release));
    }
    std::vector<Run> runs = fill(instance, lasting, machine, context);
    append(runs, instant);
    mark_jobs(runs, done);
    append(schedule.runs, runs);
    if (!trace || runs.empty()) continue;
    trace.add({.kind = StepKind::phase, .line = line, .reason = "The choice is made."});
    trace.add(
        {.kind = StepKind::place,
         .line = line,
         .reason = text("Run ", instance.names(jobs_of(runs)), instance.on_machine(machine),
                        ", for a weight of ", instance.units.weight(weight_of(instance, runs)), ".",
                        instant.empty() ? "" : " A job of length 0 is in no other's way."),
         .runs = pieces(runs)});
  }
  trim_to_budget(instance, schedule, trace, line);
  return schedule;
}

std::vector<int> sorted_by_deadline(const Instance& instance, std::vector<int> windows) {
  return sorted_by(std::move(windows), [&](int index) {
    return std::pair(instance.windows[index].deadline, instance.windows[index].release);
  });
}

std::vector<Run> run_in_order(const Instance& instance, const std::vector<int>& windows,
                              int machine) {
  std::vector<Run> runs;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    const Time start = runs.empty() ? window.release : std::max(runs.back().end, window.release);
    if (start <= window.latest_start()) runs.push_back(run_at(instance, index, machine, start));
  }
  return runs;
}

}  // namespace slotwise::throughput
