// The instance's `Goal` as the bounds use it. They ask for losses only while they set up, so a
// pointer serves, and there is one copy of each bound for all the goals.
#pragma once

#include "goals/goals.hpp"
#include "search/plan/timing.hpp"

namespace slotwise::bounds {

struct Loss {
  explicit Loss(Objective objective) {
    // Jobs that overlap cover less than their lengths, which only prices of at most 1 allow for.
    if (objective == Objective::coverage) {
      of = [](const Window& window, Time /*end*/) { return -window.length.get(); };
      return;
    }
    goals::All::with(objective, [&]<class G>(G /*goal*/) {
      of = G::loss;
      total = G::total;
    });
  }

  Value combine(Value a, Value b) const {
    return total == goals::Total::sum ? a + b : std::max(a, b);
  }

  Value (*of)(const Window& window, Time end) = nullptr;
  goals::Total total = goals::Total::sum;
};

/// Goals that are sums of losses which are constant up to a due date and linear after it.
inline constexpr Objectives linear_sums{Objective::completion, Objective::tardiness};
/// Goals that are the largest of losses which rise with the end, tick for tick, or are 0.
inline constexpr Objectives latest_ends{Objective::makespan, Objective::lateness};

/// A bound that ignores a restriction stays true. Heights and preemption allow more schedules, and
/// the methods that list them take account of that.
inline constexpr Features every_feature =
    search::timed_features | Features{Feature::unrelated,    Feature::heights,    Feature::budget,
                                      Feature::precedence,   Feature::preemption, Feature::required,
                                      Feature::pinned_starts};

}  // namespace slotwise::bounds
