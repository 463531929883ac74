// The temperature of the two annealers.
#pragma once

#include <algorithm>

#include "completion/search/shop.hpp"
#include "search/annealing.hpp"
#include "search/effort.hpp"

namespace slotwise::completion::anytime {

/// Cools as the effort is spent, whatever a move costs.
class Cooling {
 public:
  /// `heat` is the first temperature, as a share of a typical job's weight times its length.
  Cooling(const Shop& shop, const std::vector<Run>& spans, const Effort& effort, double heat)
      : effort_(effort), stride_(effort.left() / steps + 1), next_(effort.left()) {
    double weight = 0;
    double length = 0;
    for (const Run& span : spans) {
      weight += real(shop.windows[span.window].weight) / shop.jobs;
      length += real(shop.windows[span.window].length) / shop.jobs;
    }
    // With few moves for each job, there is no time to mend what heat breaks.
    const double leisure = std::min(1.0, real(effort.left()) / (1e5 * shop.jobs));
    const double hot = std::max(weight * length, 1.0) * heat * leisure + 1e-3;
    // It ends at 0.015 of that product, or lower.
    schedule_ = search::Annealing(hot, hot / std::max(10.0, heat / 0.015), steps);
  }

  /// The greatest loss to accept from the next move.
  Value tolerance(Random& random) {
    // The schedule counts moves, so it is stepped by the work done, and a copy makes the draw.
    for (; effort_.left() < next_; next_ -= stride_) schedule_.next_tolerance(random);
    search::Annealing same_temperature = schedule_;
    return static_cast<Value>(std::min(1e18, same_temperature.next_tolerance(random)));
  }

 private:
  static constexpr int steps = 1024;

  const Effort& effort_;
  Work stride_;
  Work next_;
  search::Annealing schedule_{1, 1, 1};
};

}  // namespace slotwise::completion::anytime
