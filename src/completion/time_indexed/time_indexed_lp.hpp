// Dyer and Wolsey's time-indexed LP (Hall, Schulz, Shmoys and Wein, (8) to (13)): a variable for
// each job and each tick at which it can start. It bounds only schedules without preemption.
#pragma once

#include <vector>

#include "completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// As it stands. The precedence constraints (9), from time 0 on, are added as they are violated.
Relaxation solve_tick_by_tick(const Instance& instance, Context& context);

/// Without precedence, and far faster. Whatever keeps to the capacity is a mixture of sequences
/// that do not overlap but may repeat or omit jobs, so generate those as columns, by shortest
/// paths (the method of Van den Akker, Hurkens and Savelsbergh).
Relaxation solve_by_sequences(const Instance& instance, Context& context);

/// A variable that is not 0.
struct StartShare {
  int job = 0;
  Time start = 0;
  double share = 1;
};

/// Each job's mean end. Traces the solution, which took this many cuts.
std::vector<double> mean_ends(const Instance& instance, const std::vector<Task>& tasks,
                              const std::vector<StartShare>& shares, int cuts, Trace& trace);

}  // namespace slotwise::completion
