#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {
namespace {

/// The visits at [a, b) change places with those at [c, d).
struct Exchange {
  int a;
  int b;
  int c;
  int d;
};

/// A string that begins or ends at the position moves past others, or changes places with a second.
Exchange draw_exchange(Plan& plan, int position) {
  Random& random = plan.random;
  // Changeovers make jobs belong together.
  const int doublings = plan.modes.instance.changeovers.any() ? tuning::plan::string_doublings : 2;
  const int own = draw_distance(random, doublings);
  const int distance = draw_distance(random, tuning::plan::reach_doublings);
  const bool swaps = random.chance(tuning::plan::swap_share);
  const int between = swaps ? distance : 0;
  const int other = swaps ? draw_distance(random, doublings) : distance;
  if (random.chance(0.5))
    return {position, position + own, position + own + between, position + own + between + other};
  const int c = position + 1 - own;
  return {c - between - other, c - between, c, position + 1};
}

}  // namespace

Move reorder(Plan& plan) {
  return [&plan, order = std::vector<const Mode*>()](double tolerance) mutable {
    const std::optional<Cut> cut = draw_visit(plan);
    if (!cut || cut->sequence >= plan.modes.machines) return false;
    const int sequence = cut->sequence;
    const auto [a, b, c, d] = draw_exchange(plan, cut->position);
    plan.work += 15;
    if (a < 1 || d > plan.last(sequence)) return false;
    // Such a job would be hopelessly late.
    if (plan.at(sequence, c).mode->release > plan.at(sequence, a).mode->deadline) return false;
    const bool reverses = !plan.modes.losses.sums_ends && plan.modes.instance.changeovers.any() &&
                          plan.random.chance(tuning::plan::reversal_share);
    if (plan.estimate_exchange(sequence, a, b, c, d) > tolerance) return false;

    order.clear();
    const auto add = [&](int from, int to) {
      for (; from < to; ++from) order.push_back(plan.at(sequence, from).mode);
    };
    if (reverses) {
      add(a, d);
      std::reverse(order.begin(), order.end());
    } else {
      add(c, d);
      add(b, c);
      add(a, b);
    }
    const Splice splice{sequence, a, d, order};
    if (plan.price(splice, tolerance) > tolerance) return false;
    plan.apply(splice);
    return true;
  };
}

}  // namespace slotwise::search
