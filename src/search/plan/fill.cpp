#include "search/plan/fill.hpp"

#include "search/plan/plan.hpp"
#include "search/plan/spans.hpp"
#include "search/plan/stacks.hpp"
#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

namespace {

void fill(Layout& layout, Effort& effort, bool finishes) {
  const Modes& modes = layout.modes;
  const Instance& instance = modes.instance;
  const auto dearness = [&](int index) {
    const Mode& mode = modes.all()[index];
    if (instance.must_run(mode.job)) return -1 / real(mode.slack() + 1);
    const double area = real(mode.length) * real(instance.jobs[mode.job].height);
    return (mode.charge + (modes.priced ? mode.regret : 0) + 1e-9 * area) /
           (real(mode.weight) + 1e-9);
  };
  // Stretch by stretch of time, so that each insertion is near the last. The jobs that are too dear
  // wait until all others have had their turn.
  const auto phase = [&](int index) {
    const double own = dearness(index);
    return own < 0 ? 0 : own > 1 ? 2 : 1;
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
    }
    first = last;
    if (effort.done() && !finishes) return;
  }
}

}  // namespace

void fill_afresh(Search& search, const Losses& losses, Effort& effort, bool finishes) {
  if (!effort.begin(tuning::plan::set_up_per_window * count(search.instance.windows)) && !finishes)
    return;
  const Modes modes(losses, search.hints, std::nullopt);
  std::unique_ptr<Layout> layout;
  if (search.instance.shape.heights) {
    layout = std::make_unique<Stacks>(modes, search.random);
  } else {
    layout = std::make_unique<Plan>(modes, search.random);
  }
  fill(*layout, effort, finishes);
  if (layout->feasible())
    offer_spans(losses, layout->spans(), "Filling by weight for the price", search.incumbent);
}

}  // namespace slotwise::search
