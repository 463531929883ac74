// Proofs that there is no schedule, from a few jobs that cannot all be placed.
//
// Such jobs are searched alone. Leaving the others out can only help them, provided that each
// changeover is cut to the quickest detour through any job of the whole instance.
#pragma once

#include <vector>

#include "search/method.hpp"
#include "search/proofs/tree.hpp"

namespace slotwise::search::proofs {

/// Those that must run.
std::vector<int> required_jobs(const Instance& instance);

/// The least share of one of its windows that the job fills.
double density_of(const Instance& instance, int job);

class ConflictTest {
 public:
  /// The incumbent only tells it when to stop.
  ConflictTest(const Instance& instance, Incumbent& incumbent)
      : instance_(instance), incumbent_(incumbent), detours_(instance) {}

  /// `exhausted` proves that the jobs cannot all be placed, whichever others run. It gives up after
  /// about `most` work.
  Finding operator()(const std::vector<int>& jobs, Work most, Effort& effort) const;
  /// The same on a given number of machines, where that is the objective.
  Finding on_machines(int machines, const std::vector<int>& jobs, Work most, Effort& effort) const;
  /// The same with the true changeovers, and the other jobs free to serve as detours. It is slower,
  /// and finds more only without the triangle inequality.
  Finding with_detours(const std::vector<int>& jobs, Work most, Effort& effort) const;

  bool is_triangular() const { return detours_.triangular; }

 private:
  int all_machines() const {
    return instance_.objective == Objective::machines ? count(instance_.jobs) : instance_.machines;
  }
  Finding search(int machines, const std::vector<int>& jobs, int required,
                 const Changeovers& changeovers, Work most, Effort& effort) const;

  const Instance& instance_;
  Incumbent& incumbent_;
  Detours detours_;
};

/// Drops jobs from the incumbent's conflict for as long as the rest can be proved impossible.
void shrink_conflict(Search& search);

}  // namespace slotwise::search::proofs
