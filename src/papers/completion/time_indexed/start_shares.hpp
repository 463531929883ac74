// A solution of Dyer and Wolsey's time-indexed LP (Hall, Schulz, Shmoys and Wein, (8) to (13)),
// which has a variable for each job and each tick at which it can start. That LP bounds only
// schedules without preemption.
#pragma once

#include <vector>

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// A variable that is not 0.
struct StartShare {
  int job = 0;
  Time start = 0;
  double share = 1;
};

/// Each job's mean end. Traces the solution, which took this many cuts.
std::vector<double> mean_ends(const Instance& instance, const std::vector<Task>& tasks,
                              const std::vector<StartShare>& shares, int cuts, Trace& trace);

/// Keeps the solution for a proof, with the machines pooled.
void keep_shares(const Instance& instance, const std::vector<Task>& tasks,
                 const std::vector<StartShare>& shares, Proof& proof);

}  // namespace slotwise::completion
