#include "throughput/shared.hpp"

#include <algorithm>

#include "algorithm/purse.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

double machine_by_machine_ratio(double alpha, int machines) {
  double missed = 1;
  for (int machine = 0; machine < machines; ++machine) missed *= (alpha - 1) / alpha;
  return 1 / (1 - missed);
}

Weight job_weight(const Instance& instance, int job) {
  Weight heaviest = 0;
  for (const Window& window : instance.windows_of(job))
    heaviest = std::max(heaviest, window.weight);
  return heaviest;
}

Weight total_weight(const Instance& instance) {
  Weight total = 0;
  for (int job = 0; job < count(instance.jobs); ++job) total += job_weight(instance, job);
  return total;
}

Weight total_weight(const Instance& instance, const std::vector<bool>& among) {
  Weight total = 0;
  for (int job = 0; job < count(instance.jobs); ++job)
    total += among[job] ? job_weight(instance, job) : 0;
  return total;
}

Weight weight_of(const Instance& instance, const std::vector<Run>& runs) {
  Weight total = 0;
  for (const Run& run : runs) total += instance.windows[run.window].weight;
  return total;
}

bool overlap(const Run& a, const Run& b) {
  return a.machine == b.machine && std::max(a.start, b.start) < std::min(a.end, b.end);
}

std::string describe(const Instance& instance, const Run& run) {
  return text(instance.name(run.job), " ", instance.units.during(run.start, run.end),
              instance.on_machine(run.machine));
}

std::vector<bool> place_instant_jobs(const Instance& instance, Schedule& schedule, Trace& trace) {
  std::vector<bool> placed(instance.jobs.size());
  for (int index = 0; index < count(instance.windows); ++index) {
    const Window& window = instance.windows[index];
    if (window.length > 0 || placed[window.job]) continue;
    placed[window.job] = true;
    schedule.runs.push_back(run_at(instance, index, std::max(window.machine, 0), window.release));
    if (!trace) continue;
    trace.add({.kind = StepKind::place,
               .reason = text("Take ", instance.name(window.job),
                              " at once: its length is 0, so it is in no other job's way."),
               .runs = {piece(schedule.runs.back())}});
  }
  return placed;
}

void trim_to_budget(const Instance& instance, Schedule& schedule, Trace& trace, int line) {
  if (!instance.shape.budget) return;
  const auto cost_per_weight = [&](int index) {
    const Window& window = instance.windows[schedule.runs[index].window];
    return real(window.cost) / (real(window.weight) + 1e-9);
  };
  Purse purse(instance);
  std::vector<Run> kept;
  for (const int index : sorted_by(indices(count(schedule.runs)), cost_per_weight)) {
    const Run& run = schedule.runs[index];
    const Cost cost = instance.windows[run.window].cost;
    if (purse.affords(run.machine, cost)) {
      purse.spend(run.machine, cost);
      kept.push_back(run);
    } else if (trace) {
      trace.add({.kind = StepKind::remove,
                 .line = line,
                 .reason = text("Drop ", instance.name(run.job),
                                ": this algorithm ignores the budget. The job costs ",
                                instance.units.cost(cost), ", and better buys leave only ",
                                instance.units.cost(purse.left(run.machine)), "."),
                 .jobs = {run.job}});
    }
  }
  schedule.runs = std::move(kept);
}

void announce_machine(const Instance& instance, int machine, Trace& trace, int line) {
  if (!trace || instance.machines == 1) return;
  trace.add(
      {.kind = StepKind::phase,
       .line = line,
       .reason = text(machine == 0 ? "Start with " : "Go on to ", instance.machine_name(machine),
                      machine == 0 ? "." : ", with the jobs that are left.")});
}

}  // namespace slotwise::throughput
