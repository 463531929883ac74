#include "papers/throughput/special_cases.hpp"

#include "algorithm/budgets_left.hpp"
#include "algorithm/lanes.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

std::vector<bool> place_instant_jobs(const Instance& instance, Schedule& schedule, Trace& trace) {
  std::vector<bool> placed(instance.jobs.size());
  for (int index = 0; index < count(instance.windows); ++index) {
    const Window& window = instance.windows[index];
    if (window.length > 0 || placed[window.job]) continue;
    placed[window.job] = true;
    schedule.runs.push_back(run_at(instance, index, first_machine(window), window.release));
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
  BudgetsLeft budgets_left(instance);
  std::vector<Run> kept;
  for (const int index : sorted_by(indices(count(schedule.runs)), cost_per_weight)) {
    const Run& run = schedule.runs[index];
    const Cost cost = instance.windows[run.window].cost;
    if (budgets_left.affords(run.machine, cost)) {
      budgets_left.spend(run.machine, cost);
      kept.push_back(run);
    } else if (trace) {
      trace.add({.kind = StepKind::remove,
                 .line = line,
                 .reason = text("Drop ", instance.name(run.job),
                                ": this algorithm ignores the budget. The job costs ",
                                instance.units.cost(cost), ", and better buys leave only ",
                                instance.units.cost(budgets_left.left(run.machine)), "."),
                 .jobs = {run.job}});
    }
  }
  schedule.runs = std::move(kept);
}

}  // namespace slotwise::throughput
