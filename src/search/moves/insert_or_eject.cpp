#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {

Move insert_or_eject(Plan& plan) {
  return [&plan](double tolerance) {
    Random& random = plan.random;
    const Mode* mode = nullptr;
    Splice splice;
    const int job = random.chance(tuning::plan::eject_share) ? no_job : plan.draw_left_out();
    if (job == no_job) {
      const std::optional<Cut> cut = draw_visit(plan);
      if (!cut) return false;
      splice = {cut->sequence, cut->position, cut->position + 1, {}};
    } else {
      const auto [target, sequence, from] = draw_target(plan, job, 0);
      mode = target;
      const int to = std::min(from + (random.below(5) + 1) / 2, plan.last(sequence));
      splice = {sequence, from, to, std::span(&mode, 1)};
      plan.work += 20;
    }
    for (int position = splice.from; position < splice.to; ++position) {
      if (plan.modes.instance.must_run(plan.at(splice.sequence, position).job)) return false;
    }
    return plan.try_splice(splice, tolerance);
  };
}

}  // namespace slotwise::search
