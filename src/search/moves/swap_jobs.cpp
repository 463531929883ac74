#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {

namespace {

/// The job takes the place of a visit, and slides from there. The splice refers to `modes`.
Splice replace_and_slide(Plan& plan, Cut cut, const Mode& mode, std::vector<const Mode*>& modes) {
  const int target = slide(plan, mode, cut.sequence, cut.position + plan.random.below(2));
  const int from = std::min(target, cut.position);
  const int to = std::max(target, cut.position + 1);
  modes.clear();
  for (int position = from; position <= to; ++position) {
    if (position == target) modes.push_back(&mode);
    if (position != cut.position && position < to)
      modes.push_back(plan.at(cut.sequence, position).mode);
  }
  return {cut.sequence, from, to, modes};
}

}  // namespace

Move swap_jobs(Plan& plan) {
  return [&plan, given = std::vector<const Mode*>(),
          taken = std::vector<const Mode*>()](double tolerance) mutable {
    const std::optional<Cut> here = draw_visit(plan);
    if (!here) return false;
    Random& random = plan.random;
    const Visit& visit = plan.at(here->sequence, here->position);
    const auto [mode, other, position] = draw_target(plan, visit.job, visit.start);
    if (other == here->sequence || mode->length == 0 || plan.last(other) == 1) return false;
    const Cut there{other, std::min(position, plan.last(other) - 1)};
    if (plan.slides() && random.chance(tuning::plan::slide_share)) {
      const int near =
          std::min(plan.position_at(other, visit.start + random.below(2) * mode->length),
                   plan.last(other) - 1);
      const Cut partner{
          other, std::clamp(random.chance(0.5) ? near : there.position + random.below(5) - 2, 1,
                            plan.last(other) - 1)};
      const Mode* back =
          plan.mode_for(plan.at(other, partner.position).job, here->sequence, visit.start);
      if (back == nullptr) return false;
      const Splice first = replace_and_slide(plan, *here, *back, taken);
      return plan.try_splices(first, replace_and_slide(plan, partner, *mode, given), tolerance);
    }
    const auto end_of = [&](Cut cut) {
      return std::min(cut.position + (random.chance(0.75) ? 1 : 2), plan.last(cut.sequence));
    };
    const int here_end = end_of(*here);
    const int there_end = end_of(there);

    given.assign(1, mode);
    taken.clear();
    if (!add_modes(plan, there, there_end, here->sequence, visit.start, taken) ||
        !add_modes(plan, {here->sequence, here->position + 1}, here_end, other,
                   plan.at(other, there.position).end, given))
      return false;
    const Splice first{here->sequence, here->position, here_end, taken};
    const Splice second{other, there.position, there_end, given};
    return plan.try_splices(first, second, tolerance);
  };
}

}  // namespace slotwise::search
