// Two lower bounds on the number of machines, in O(n log n): the jobs that are running at one
// instant wherever they start, and the work that must be done in a stretch of time.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace slotwise::machines {

/// What holds for a job in every one of its windows.
struct Outline {
  Time release = 0;
  Time deadline = 0;
  Time shortest = 0;
  Time latest_start = 0;
  Time earliest_end = 0;
};

/// One for each job of `windows`, a list that is ordered by job.
std::vector<Outline> outlines_of(const Instance& instance, const std::vector<int>& windows);

/// A stretch of time that needs this many machines.
struct Crowding {
  Value machines = 0;
  Time start = 0;
  Time end = 0;
  /// Of the jobs whose windows lie in the stretch; 0 where the proof is by jobs that overlap.
  Time work = 0;
};

Crowding quick_bound(const std::vector<Outline>& jobs);

/// In O(n²): over each window, the work that the jobs must do inside it wherever they start. LP1
/// implies this too. `windows` is ordered by job.
Value forced_work_bound(const Instance& instance, const std::vector<int>& windows);

/// The proof, as a sentence.
std::string explain(const Instance& instance, const Crowding& crowding);

}  // namespace slotwise::machines
