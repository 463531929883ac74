#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {

Move swap_jobs(Plan& plan) {
  return [&plan, given = std::vector<const Mode*>(),
          taken = std::vector<const Mode*>()](double tolerance) mutable {
    const std::optional<Cut> here = draw_visit(plan);
    if (!here) return false;
    Random& random = plan.random;
    const Visit& visit = plan.at(here->sequence, here->position);
    const Mode& mode = plan.modes.draw(visit.job, random);
    const int other = plan.modes.draw_machine(mode, random);
    if (other == here->sequence || mode.length == 0 || plan.last(other) == 1) return false;
    const Cut there{other,
                    std::min(draw_position(plan, mode, other, visit.start), plan.last(other) - 1)};
    const auto end_of = [&](Cut cut) {
      return std::min(cut.position + (random.chance(0.75) ? 1 : 2), plan.last(cut.sequence));
    };
    const int here_end = end_of(*here);
    const int there_end = end_of(there);

    given.assign(1, &mode);
    taken.clear();
    if (!add_modes(plan, there, there_end, here->sequence, visit.start, taken) ||
        !add_modes(plan, {here->sequence, here->position + 1}, here_end, other,
                   plan.at(other, there.position).end, given))
      return false;
    const Splice first{here->sequence, here->position, here_end, taken};
    const Splice second{other, there.position, there_end, given};
    if (plan.price(first, second, tolerance) > tolerance) return false;
    plan.apply(first, second);
    return true;
  };
}

}  // namespace slotwise::search
