// A bound on a weighted sum of ends, or of the times by which jobs are late.
//
// A job's mean busy time M is the mean of the instants at which it runs, so its end is at least
// M + p/2. On a pooled machine, Σ w M is least when the released job with the most weight for its
// work always runs (Goemans).
//
// Due dates enter by lowering weights: w max(0, C − d) ≥ v (C − d) for any v from 0 to w.
//
// Precedence enters by shifting weight. If i precedes j then C_j ≥ C_i + p_j, so any μ ≥ 0 of j's
// weight may go to i, and the bound gains μ p_j. Shifting until no job is denser than a predecessor
// tends to Sidney's decomposition.
#pragma once

#include <vector>

#include "search/bounds/pooled_machine.hpp"
#include "search/bounds/price_curve.hpp"

namespace slotwise::bounds {

struct MeanBusyTimes {
  Value bound = 0;
  /// The jobs, densest first.
  std::vector<int> priority;
  /// By job, on the pooled machine.
  std::vector<double> mean_busy_time;
  std::vector<double> end;
  /// The price of a unit of the pool's work that proves the bound. Taking a unit away at t puts
  /// back each later one of the busy stretch, at the least density between the two.
  search::PriceCurve<double> price;
};

/// What the quick bounds found, for `Search::shared`.
struct PooledSchedule {
  explicit PooledSchedule(search::Search& /*search*/) {}

  MeanBusyTimes times;
};

/// `passes` over the links shift the weights.
MeanBusyTimes mean_busy_times(const Instance& instance, const HeadsAndTails& jobs,
                              const PooledMachine& pooled, int passes, bool with_price = false);

}  // namespace slotwise::bounds
