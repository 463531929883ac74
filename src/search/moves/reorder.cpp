#include "search/moves/move.hpp"
#include "search/moves/picks.hpp"

namespace slotwise::search {
namespace {

class Reorder {
 public:
  explicit Reorder(Plan& plan)
      : plan_(plan), random_(plan.random), routes_(plan.modes.instance.changeovers.kinds > 1) {}

  /// A string that begins or ends at a random visit moves past others, or changes places with a
  /// second string. Where estimates are quick, it tries each distance, from far to near.
  bool operator()(double tolerance) {
    const std::optional<Cut> cut = draw_visit(plan_);
    if (!cut || cut->sequence >= plan_.modes.machines) return false;
    if (plan_.has_neighbours() && plan_.estimates_exchanges(cut->sequence) &&
        random_.chance(tuning::plan::guided_share))
      return join_neighbour(*cut, tolerance);
    // Changeovers make jobs belong together.
    const int doublings = routes_ ? tuning::plan::string_doublings : 2;
    const int own = draw_distance(random_, doublings);
    const int other =
        random_.chance(tuning::plan::swap_share) ? draw_distance(random_, doublings) : 0;
    const bool forwards = random_.chance(0.5);
    const bool reverses =
        routes_ && !plan_.modes.losses.sums_ends && random_.chance(tuning::plan::reversal_share);
    const bool scans = plan_.estimates_exchanges(cut->sequence);
    const int room =
        (forwards ? plan_.last(cut->sequence) - cut->position : cut->position) - own - other;
    const int reach = scans ? 4 << random_.below(tuning::plan::scan_doublings)
                            : draw_distance(random_, tuning::plan::reach_doublings);
    plan_.work += 60;
    for (int distance = std::min(reach, room); distance > 0; --distance) {
      const int a = forwards ? cut->position : cut->position + 1 - own - distance - other;
      const int d = a + own + distance + other;
      const int b = a + (forwards ? own : other > 0 ? other : distance);
      const int c = other > 0 ? b + distance : b;
      const Exchange exchange{cut->sequence, a, b, c, d, reverses};
      plan_.work += 4;
      // Such a job would be hopelessly late.
      if (plan_.at(cut->sequence, c).mode->release > plan_.at(cut->sequence, a).mode->deadline)
        continue;
      if (!scans) return attempt(exchange, tolerance);
      if (plan_.estimate(exchange, tolerance) <= tolerance && attempt(exchange, tolerance))
        return true;
    }
    return false;
  }

 private:
  /// Tries the exchanges of two adjacent stretches that put the job right after one of its
  /// neighbours.
  bool join_neighbour(Cut cut, double tolerance) {
    const int sequence = cut.sequence;
    const int own = cut.position;
    const int neighbour = plan_.draw_neighbour(plan_.at(sequence, own).job);
    plan_.work += 40;
    if (plan_.mode_of(neighbour) == nullptr || plan_.visit_of(neighbour).sequence != sequence)
      return false;
    const int gap = plan_.position_of(neighbour) + 1;
    if (gap == own || std::abs(gap - own) > 1 << tuning::plan::reach_doublings) return false;
    const auto passes = [&](int a, int b, int d, bool reverses = false) {
      const Exchange exchange{sequence, a, b, b, d, reverses};
      return plan_.estimate(exchange, tolerance) <= tolerance && attempt(exchange, tolerance);
    };
    if (!plan_.modes.losses.sums_ends &&
        (gap < own ? passes(gap, own, own + 1, true) : passes(own, own + 1, gap, true)))
      return true;
    const int reach = 2 << random_.below(tuning::plan::scan_doublings);
    const bool moves_own = random_.chance(0.5);
    // The size of the stretch that begins with the job, or that ends with the neighbour.
    const int most = gap > own ? gap - own - 1 : moves_own ? plan_.last(sequence) - own : gap - 1;
    for (int size = std::min(most, reach); size > 0; --size) {
      if (gap > own   ? passes(own, moves_own ? own + size : gap - size, gap)
          : moves_own ? passes(gap, own, own + size)
                      : passes(gap - size, gap, own))
        return true;
    }
    return false;
  }

  bool attempt(const Exchange& exchange, double tolerance) {
    const auto [sequence, a, b, c, d, reverses] = exchange;
    order_.clear();
    if (reverses) {
      add(sequence, a, d);
      std::reverse(order_.begin(), order_.end());
    } else {
      add(sequence, c, d);
      add(sequence, b, c);
      add(sequence, a, b);
    }
    return plan_.try_splice({sequence, a, d, order_}, tolerance);
  }

  void add(int sequence, int from, int to) {
    for (; from < to; ++from) order_.push_back(plan_.at(sequence, from).mode);
  }

  Plan& plan_;
  Random& random_;
  const bool routes_;
  std::vector<const Mode*> order_;
};

}  // namespace

Move reorder(Plan& plan) { return Reorder(plan); }

}  // namespace slotwise::search
