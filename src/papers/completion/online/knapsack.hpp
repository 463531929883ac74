// One machine: a knapsack with rounded lengths (Hall, Schulz, Shmoys and Wein, Theorem 5.2).
#pragma once

#include <vector>

#include "papers/completion/online/batch.hpp"
#include "support/stop.hpp"

namespace slotwise::completion {

/// ρ = 1 + `accuracy`.
std::vector<Offer> pick_by_knapsack(const Batch& batch, double accuracy, Stop& stop);

/// The capacity of the knapsack. Its table takes a bit for each job and each unit of this.
Time knapsack_capacity(int jobs, Time deadline, double accuracy);

}  // namespace slotwise::completion
