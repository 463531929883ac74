#include "search/plan/annealer.hpp"
#include "search/plan/stacks.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

const tuning::plan::Mix& mix_for(const Modes& modes) {
  using namespace tuning::plan;
  const Instance& instance = modes.instance;
  if (instance.shape.precedence) {
    if (!modes.losses.sums_ends) return critical;
    return instance.shape.machines == Machines::unrelated &&
                   count(instance.windows) < 2 * modes.jobs()
               ? shops
               : lists;
  }
  if (instance.shape.heights) return stacking;
  if (modes.losses.sums_ends) return instance.changeovers.kinds > 1 ? setups : sums;
  if (!chooses_jobs(instance.objective)) return fitting;
  int required = 0;
  for (const Job& job : instance.jobs) required += static_cast<int>(job.required);
  if (2 * required > modes.jobs()) return assigning;
  if (instance.changeovers.kinds > 1) return routing;
  if (instance.shape.no_slack) return intervals;
  return modes.jobs() <= short_sequence * modes.machines && modes.machines > 1 ? packing : choosing;
}

}  // namespace

Neighbourhood::Neighbourhood(const Modes& modes, Random& random) {
  const Instance& instance = modes.instance;
  const tuning::plan::Mix& mix = mix_for(modes);
  hot = mix.hot;
  cold = mix.cold;
  charged = mix.charged;
  restarts = mix.restarts;
  const double restoring = modes.moved_at_first > 0 ? 1 : 0;
  const auto add = [&](auto make, auto& target, double share) {
    if (share > 0) moves.push_back({make(target), share});
  };
  const auto add_compound_moves = [&](Layout& layout) {
    add(ejection_chain, layout,
        std::max(mix.ejection_chain, modes.losses.sums_ends ? 0 : restoring));
    add(ruin_and_recreate, layout, mix.ruin_and_recreate);
  };
  const bool several = modes.machines > 1;
  if (instance.shape.precedence) {
    auto list = std::make_unique<JobList>(modes, random);
    const bool reassigns =
        count(modes.all()) > modes.jobs() || !instance.features.has(Feature::unrelated);
    add(shift_in_list, *list, reassigns ? 1 : mix.shift_in_list);
    // Its estimates know nothing of closed time, and it would take no notice of anchors.
    const bool tabu = !modes.losses.sums_ends && !list->pools_machines() &&
                      !modes.timing.closes() && restoring == 0;
    add(tabu_step, *list, tabu ? mix.tabu_step : 0);
    add(reorder_critical, *list, list->pools_machines() || !several || tabu ? mix.reorder : 1);
    add(restore_in_list, *list, restoring);
    solution = std::move(list);
  } else if (instance.shape.heights) {
    auto stacks = std::make_unique<Stacks>(modes, random);
    add_compound_moves(*stacks);
    solution = std::move(stacks);
  } else {
    auto plan = std::make_unique<Plan>(modes, random);
    add(relocate, *plan, several || count(modes.all()) > modes.jobs() ? mix.relocate : 0);
    add(swap_jobs, *plan, several ? mix.swap_jobs : 0);
    add(swap_tails, *plan, several ? mix.swap_tails : 0);
    add(reorder, *plan, mix.reorder);
    add(insert_or_eject, *plan, mix.insert_or_eject);
    add(restore_in_plan, *plan, restoring);
    add_compound_moves(*plan);
    solution = std::move(plan);
  }
}

}  // namespace slotwise::search
