#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {
namespace {

/// Within one sequence the two splices affect each other, so the job is really taken out first.
bool change_mode(Plan& plan, Cut from, const Mode* mode, double tolerance) {
  const std::span modes(&mode, 1);
  const Time start = plan.at(from.sequence, from.position).start;
  if (plan.random.chance(0.5)) {
    const Splice in_place{from.sequence, from.position, from.position + 1, modes};
    return plan.try_splice(in_place, tolerance);
  }
  plan.begin();
  plan.take_out(mode->job);
  const int position = draw_position(plan, *mode, from.sequence, start);
  const Splice arrival{from.sequence, position, position, modes};
  const bool accepted = plan.try_splice(arrival, tolerance - plan.energy());
  if (!accepted) plan.undo();
  return accepted;
}

}  // namespace

Move relocate(Plan& plan) {
  return [&plan, moved = std::vector<const Mode*>()](double tolerance) mutable {
    const std::optional<Cut> from = draw_visit(plan);
    if (!from) return false;
    Random& random = plan.random;
    const Visit& visit = plan.at(from->sequence, from->position);
    const auto [target, sequence, position] = draw_target(plan, visit.job, visit.start);
    const Mode& mode = *target;
    if (sequence == from->sequence)
      return &mode != visit.mode && change_mode(plan, *from, &mode, tolerance);

    const int size = random.chance(0.75) ? 1 : 2 + random.below(2);
    const int to = std::min(from->position + size, plan.last(from->sequence));

    const Time end = std::max(plan.at(sequence, position - 1).end, mode.release) + mode.length;
    moved.assign(1, &mode);
    if (!add_modes(plan, {from->sequence, from->position + 1}, to, sequence, end, moved))
      return false;
    const Splice departure{from->sequence, from->position, to, {}};
    const Splice arrival{sequence, position, position, moved};
    return plan.try_splices(departure, arrival, tolerance);
  };
}

}  // namespace slotwise::search
