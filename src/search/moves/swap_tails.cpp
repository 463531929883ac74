#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {
namespace {

/// The modes in which a tail's jobs would run on `sequence`. False if one of them cannot.
bool copy_tail(Plan& plan, Cut tail, int sequence, bool alike, std::vector<const Mode*>& modes) {
  modes.clear();
  for (int position = tail.position; position < plan.last(tail.sequence); ++position) {
    const Visit& moved = plan.at(tail.sequence, position);
    modes.push_back(alike ? moved.mode : plan.mode_for(moved.job, sequence, moved.start));
    plan.work += alike ? 2 : 12;
    if (modes.back() == nullptr) return false;
  }
  return true;
}

}  // namespace

Move swap_tails(Plan& plan) {
  const Instance& instance = plan.modes.instance;
  // Then a tail is priced where it joins, and not job by job.
  const bool alike = instance.shape.machines != Machines::unrelated &&
                     instance.calendars.size() == 1 && instance.budgets.size() <= 1 &&
                     plan.modes.moved_at_first == 0;
  return [&plan, alike, given = std::vector<const Mode*>(),
          taken = std::vector<const Mode*>()](double tolerance) mutable {
    const std::optional<Cut> here = draw_visit(plan);
    if (!here || here->sequence >= plan.modes.machines) return false;
    Random& random = plan.random;
    const Visit& visit = plan.at(here->sequence, here->position);
    const Time time = plan.at(here->sequence, here->position - 1).end;
    const Target target = draw_target(plan, visit.job, time);
    const int other = target.sequence;
    if (other == here->sequence || other >= plan.modes.machines) return false;
    Cut there{other, target.position};
    if (!plan.has_neighbours() || random.chance(0.5))
      there.position = std::min(plan.position_at(other, time) + random.below(2), plan.last(other));
    const int here_end = plan.last(here->sequence);
    const int there_end = plan.last(other);
    plan.work += 25;

    // Long tails take long to copy, and are seldom exchanged for no gain.
    const int size = here_end - here->position + there_end - there.position;
    const bool affordable = random.below(size) < tuning::plan::short_tails;
    if (alike) {
      const double energy = plan.price_tails(*here, there, tolerance);
      if (energy > tolerance || (energy >= 0 && !affordable)) return false;
    } else if (!affordable) {
      return false;
    }
    if (!copy_tail(plan, *here, other, alike, given) ||
        !copy_tail(plan, there, here->sequence, alike, taken))
      return false;
    const Splice first{here->sequence, here->position, here_end, taken};
    const Splice second{other, there.position, there_end, given};
    if (!alike && plan.price(first, second, tolerance) > tolerance) return false;
    plan.apply(first, second);
    return true;
  };
}

}  // namespace slotwise::search
