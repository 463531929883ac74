// The relaxation to one preemptive machine, as fast as all the real ones together, with no
// precedence (Hall, Schulz, Shmoys and Wein, §2.2 and §2.3). Run by Smith's ratio, it solves Dyer
// and Wolsey's LP: C̄ is the job's mean busy time plus half its length.
#pragma once

#include <vector>

#include "papers/completion/relaxations/relaxation.hpp"

namespace slotwise::completion {

/// A stretch of work on one job.
struct Stint {
  int job = 0;
  /// In ticks times the number of machines, so that it is whole.
  Wide start = 0;
  Time work = 0;
};

enum class Priority { ratio, shortest_remaining };

/// In time order. Jobs of length 0 have a stint at their release.
std::vector<Stint> run_fast_machine(const Instance& instance, const std::vector<Task>& tasks,
                                    Priority priority);

/// Adds the stints to the overlay one by one.
void trace_stints(const Instance& instance, const std::vector<Task>& tasks,
                  const std::vector<Stint>& stints, Priority priority, Trace& trace, int line);

/// From the stints of `Priority::ratio`.
Relaxation mean_busy_times(const Instance& instance, const std::vector<Task>& tasks,
                           const std::vector<Stint>& stints);

}  // namespace slotwise::completion
