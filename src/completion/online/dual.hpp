// Dual approximations for the maximum scheduled weight problem (Hall, Schulz, Shmoys and Wein, §5).
// Each picks at least the weight that could end by the deadline, and may overrun it by a factor ρ.
// Their results are of no use after a stop.
#pragma once

#include <vector>

#include "model/types.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// A way to run a waiting job, no longer than the deadline and not of length 0.
struct Offer {
  int job = 0;
  int window = 0;
  /// `any_machine` on one machine and on identical ones, until the offer is picked.
  int machine = any_machine;
  Time length = 0;
  Weight weight = 0;
};

struct Batch {
  std::vector<Offer> offers;
  int machines = 1;
  Time deadline = 0;
};

/// One machine, ρ = 1 + `accuracy`: a knapsack with rounded lengths (Theorem 5.2).
std::vector<Offer> pick_by_knapsack(const Batch& batch, double accuracy, Stop& stop);
/// The capacity of that knapsack. Its table takes a bit for each job and each unit of this.
Time knapsack_capacity(int jobs, Time deadline, double accuracy);

/// Identical machines, ρ = 1 + `accuracy`: patterns of long jobs, then short ones (Theorem 5.6).
std::vector<Offer> pick_by_patterns(const Batch& batch, double accuracy, Stop& stop);

/// Unrelated machines, ρ = 2: an LP and Shmoys and Tardos's rounding (Theorem 5.8).
std::vector<Offer> pick_by_rounding(const Batch& batch, Stop& stop);

}  // namespace slotwise::completion
