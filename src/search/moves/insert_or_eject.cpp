#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {

Move insert_or_eject(Plan& plan) {
  return [&plan](double tolerance) {
    Random& random = plan.random;
    const Mode* mode = nullptr;
    Splice splice;
    if (plan.left_out().empty() || random.chance(tuning::plan::eject_share)) {
      const std::optional<Cut> cut = draw_visit(plan);
      if (!cut) return false;
      splice = {cut->sequence, cut->position, cut->position + 1, {}};
    } else {
      mode = &plan.modes.draw(plan.left_out().draw(random), random);
      const int sequence = plan.sequence_for(*mode, plan.modes.draw_machine(*mode, random));
      const int from = draw_position(plan, *mode, sequence, mode->release);
      const int to = std::min(from + (random.below(5) + 1) / 2, plan.last(sequence));
      splice = {sequence, from, to, std::span(&mode, 1)};
      plan.work += 20;
    }
    for (int position = splice.from; position < splice.to; ++position) {
      if (plan.modes.instance.must_run(plan.at(splice.sequence, position).job)) return false;
    }
    if (plan.price(splice, tolerance) > tolerance) return false;
    plan.apply(splice);
    return true;
  };
}

}  // namespace slotwise::search
