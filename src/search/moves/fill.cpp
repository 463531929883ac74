#include "search/moves/fill.hpp"

#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

void fill(Layout& layout, Effort& effort) {
  const Modes& modes = layout.modes;
  const Instance& instance = modes.instance;
  const auto dearness = [&](int index) {
    const Mode& mode = modes.all()[index];
    if (instance.must_run(mode.job)) return -1 / real(mode.slack() + 1);
    const double area = real(mode.length) * real(instance.jobs[mode.job].height);
    return (mode.charge + 1e-9 * area) / (real(mode.weight) + 1e-9);
  };
  // Stretch by stretch of time, so that each insertion is near the end of what is there. A budget
  // is for all time, so the jobs that are too dear for it wait until the others have had their
  // turn.
  const auto phase = [&](int index) {
    const double own = dearness(index);
    return own < 0 ? 0 : own > 1 && instance.shape.budget ? 2 : 1;
  };
  const std::vector<int> order = sorted_by(indices(count(modes.all())), [&](int index) {
    return phase(index) * (instance.horizon + 1) + modes.all()[index].release;
  });
  Opening opening;
  for (auto first = order.begin(); first != order.end();) {
    const auto last =
        first + std::min<std::ptrdiff_t>(tuning::plan::fill_chunk, order.end() - first);
    for (const int index : sorted_by({first, last}, dearness)) {
      const Mode& mode = modes.all()[index];
      if (layout.mode_of(mode.job) != nullptr) continue;
      opening.mode = nullptr;
      opening.energy = 0;
      layout.find_opening_anywhere(mode, tuning::plan::fill_machines, false, 0, opening);
      layout.begin();
      if (opening.mode != nullptr && layout.affords(opening.machine, mode.cost))
        layout.enter(opening);
      effort.spend(std::exchange(layout.work, 0) + 100);
      if (effort.done() && index % 256 == 0) return;
    }
    first = last;
  }
}

}  // namespace slotwise::search
