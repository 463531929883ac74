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

/// A random job or, for one that is late or tardy, one of those that make it so. Nothing, if the
/// job is left out.
inline std::optional<Cut> draw_visit(Plan& plan) {
  const int job = plan.draw_job();
  plan.work += 15;
  if (plan.mode_of(job) == nullptr) return std::nullopt;
  const Visit& visit = plan.visit_of(job);
  const int position = plan.position_of(job);
  if (visit.warp == 0 && (visit.end <= visit.due || plan.random.chance(0.5)))
    return Cut{visit.sequence, position};
  const int reach = std::min(position, 2 << plan.random.below(5));
  return Cut{visit.sequence, position - plan.random.below(reach)};
}

/// From a position to where the job belongs by Smith's rule, as far as releases let it.
inline int slide(Plan& plan, const Mode& mode, int sequence, int position) {
  const auto is_denser = [](const Mode& a, const Mode& b) {
    return real(a.weight) * real(b.length) > real(b.weight) * real(a.length);
  };
  const int from = position;
  for (; position > 1; --position) {
    const Visit& before = plan.at(sequence, position - 1);
    if (mode.release > before.start || !is_denser(mode, *before.mode)) break;
  }
  for (; position >= from && position < plan.last(sequence); ++position) {
    const Visit& next = plan.at(sequence, position);
    if (next.start > plan.at(sequence, position - 1).end + next.changeover ||
        !is_denser(*next.mode, mode))
      break;
  }
  plan.work += 10 + 4 * std::abs(position - from);
  return position;
}

/// A position at which a job could start in that mode. Where its end counts, that is near `start`.
inline int draw_position(Plan& plan, const Mode& mode, int sequence, Time start) {
  Random& random = plan.random;
  const int last = plan.last(sequence);
  plan.work += 20;
  if (plan.modes.losses.sums_ends) {
    const int position =
        plan.position_at(sequence, std::max(start, mode.release) + mode.length / 2);
    if (plan.slides() && random.chance(tuning::plan::slide_share))
      return slide(plan, mode, sequence, position);
    if (random.chance(0.5)) return position;
    const int distance = draw_distance(random, tuning::plan::offset_doublings);
    return std::clamp(random.chance(0.5) ? position + distance : position - distance, 1, last);
  }
  const Time until = std::min(mode.latest_start(), plan.at(sequence, last - 1).end);
  const auto slack = real(std::max<Time>(0, until - mode.release) + mode.length / 2);
  return plan.position_at(sequence, mode.release + static_cast<Time>(random.fraction() * slack));
}

/// A mode, and a place to put a job in it.
struct Target {
  const Mode* mode = nullptr;
  int sequence = 0;
  int position = 0;
};

/// Where changeovers depend on the order, it is often right after a job from which the way is
/// short.
inline Target draw_target(Plan& plan, int job, Time start) {
  Random& random = plan.random;
  if (plan.has_neighbours() && !plan.modes.losses.sums_ends &&
      random.chance(tuning::plan::neighbour_share)) {
    const int before = plan.draw_neighbour(job);
    const Visit& visit = plan.visit_of(before);
    plan.work += 15;
    if (const Mode* mode = plan.mode_of(before) != nullptr
                               ? plan.mode_for(job, visit.sequence, visit.end)
                               : nullptr)
      return {mode, visit.sequence, plan.position_of(before) + 1};
  }
  const Mode& mode = plan.draw_mode(job);
  const int sequence = plan.sequence_for(mode, plan.modes.draw_machine(mode, random));
  return {&mode, sequence, draw_position(plan, mode, sequence, start)};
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
