// Random choices that several moves share.
#pragma once

#include <optional>

#include "search/plan/plan.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

/// From 1 to 2 to the power of `doublings` − 1, and mostly small.
inline int draw_distance(Random& random, int doublings) {
  return 1 + random.below(1 << random.below(doublings));
}

/// Any job or, as often where some are late, one of those that make a job late. Nothing, if that
/// job is left out.
inline std::optional<Cut> draw_visit(Plan& plan) {
  Random& random = plan.random;
  plan.work += 15;
  if (!plan.late().empty() && random.chance(tuning::plan::focus_on_late_jobs)) {
    const int job = plan.late().draw(random);
    const int position = plan.position_of(job);
    const int reach = std::min(position, 2 << random.below(5));
    return Cut{plan.visit_of(job).sequence, position - random.below(reach)};
  }
  const int job = random.below(plan.modes.jobs());
  if (plan.mode_of(job) == nullptr) return std::nullopt;
  return Cut{plan.visit_of(job).sequence, plan.position_of(job)};
}

/// A position at which a job could start in that mode. Where its end counts, that is near `start`.
inline int draw_position(Plan& plan, const Mode& mode, int sequence, Time start) {
  Random& random = plan.random;
  const int last = plan.last(sequence);
  plan.work += 20;
  if (plan.modes.losses.sums_ends) {
    const int position =
        plan.position_at(sequence, std::max(start, mode.release) + mode.length / 2);
    if (random.chance(0.5)) return position;
    const int distance = draw_distance(random, 4);
    return std::clamp(random.chance(0.5) ? position + distance : position - distance, 1, last);
  }
  const Time until = std::min(mode.latest_start(), plan.at(sequence, last - 1).end);
  const auto slack = real(std::max<Time>(0, until - mode.release) + mode.length / 2);
  return plan.position_at(sequence, mode.release + static_cast<Time>(random.fraction() * slack));
}

/// Adds the modes in which the visits at [from, to) would run in another sequence, from about
/// `start` on. False if one cannot run there.
inline bool add_modes(Plan& plan, Cut from, int to, int sequence, Time start,
                      std::vector<const Mode*>& modes) {
  for (int position = from.position; position < to; ++position) {
    const Mode* mode = plan.mode_for(plan.at(from.sequence, position).job, sequence, start);
    plan.work += 6;
    if (mode == nullptr) return false;
    modes.push_back(mode);
    start += mode->length;
  }
  return true;
}

}  // namespace slotwise::search
