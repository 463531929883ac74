// A bound in O(n log n) for every class, from pooling the machines into one.
//
// A job's mean busy time M is the mean of the instants at which it runs, so its end is at least
// M + p/2. On the pooled machine, which may preempt, Σ w M is least when the released job with the
// most weight for its length always runs (Goemans).
//
// Unrelated machines enter the pool at rates of their own, and a job asks for the least that it
// needs of any. All rates give a bound; those that spread the load evenly give a good one.
//
// Precedence enters by shifting weight. If i precedes j then C_j ≥ C_i + p_j, so any μ ≥ 0 of j's
// weight may go to i, and the bound gains μ p_j. Shifting until no job is denser than a predecessor
// tends to Sidney's decomposition.
#pragma once

#include <vector>

#include "search/special/completion/shop.hpp"

namespace slotwise::completion::anytime {

struct Pooled {
  Value bound = 0;
  /// The jobs, densest first.
  std::vector<int> priority;
  /// By job, on the pooled machine.
  std::vector<double> mean_busy_time;
  std::vector<double> end;
};

/// `sweeps` passes balance the rates and shift the weights; with none, neither is done.
Pooled pool(const Shop& shop, int sweeps);

}  // namespace slotwise::completion::anytime
