#include "papers/coverage/budgets.hpp"

#include "algorithm/machine_windows.hpp"
#include "model/text.hpp"
#include "papers/coverage/windows.hpp"

namespace slotwise::coverage {

Schedule budget_by_budget(const Instance& instance, Context& context, const Spender& spend) {
  if (!instance.shape.budget_per_machine)
    return {spend(any_machine, lasting_windows(instance), {})};
  Schedule schedule;
  std::vector<bool> done(instance.jobs.size());
  MachineWindows windows(instance, lasting_windows(instance));
  for (int machine = 0; machine < instance.machines; ++machine) {
    std::vector<int> own = windows.on(machine, done);
    if (own.empty()) continue;
    if (context.stop.requested_after(count(own))) break;
    std::erase_if(
        own, [&](int window) { return instance.windows[window].cost > instance.budgets[machine]; });
    if (context.trace) {
      context.trace.add({.kind = StepKind::phase,
                         .reason = text("Spend the budget of ", instance.machine_name(machine),
                                        ", ", instance.units.cost(instance.budgets[machine]),
                                        ", on the jobs that are still free.")});
    }
    for (const Run& run : spend(machine, own, schedule)) {
      done[run.job] = true;
      schedule.runs.push_back(run);
    }
  }
  return schedule;
}

}  // namespace slotwise::coverage
