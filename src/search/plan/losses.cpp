#include "search/plan/losses.hpp"

namespace slotwise::search {

Losses::Losses(const Instance& whole)
    : instance(whole), counts_machines(whole.objective == Objective::machines) {
  goals::All::with(instance.objective, [this]<class Goal>(Goal) {
    of_job = [](const Window& window, Time end) { return Goal::loss(window, end); };
    if constexpr (Goal::total == goals::Total::maximum) {
      last_end = [](const Window& window, Value loss) { return Goal::last_end(window, loss); };
    }
  });
  sums_ends = values_ends(instance.objective) && last_end == nullptr;
}

Value Losses::of_runs(const std::vector<Run>& runs) const {
  Value total = 0;
  for (const Run& run : runs) {
    const Value loss = of_job(instance.windows[run.window], run.end);
    total = last_end != nullptr ? std::max(total, loss) : total + loss;
    if (counts_machines && run.end > run.start) total = std::max<Value>(total, run.machine + 1);
  }
  return total;
}

}  // namespace slotwise::search
